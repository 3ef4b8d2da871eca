import { getEventListeners } from 'node:events';
import { Readable } from 'node:stream';
import { expect, test, vi } from 'vitest';
import { coded, eventually, withCode } from '../receiver.fixture.js';
import { inChunks, recordsOf, sampleRecords, sampleText, textOf } from './capture.fixture.js';
import { HEADER_LINE } from './format.js';
import { replay } from './replay.js';

/** The virtual times at which records with these times are played, by timers that fire `lateMs` late. */
async function playTimes(times: number[], speed?: number, lateMs = 0) {
  let now = 0;
  const scheduler = {
    now: () => now,
    schedule(work: () => void, delayMs: number) {
      expect(delayMs).toBeLessThan(2 ** 31);
      now += delayMs + lateMs;
      queueMicrotask(work);
      return { unsubscribe() {} };
    },
  };
  const text = textOf(times.map((time) => ({ type: 'note', time, note: {} })));
  const played = [];
  for await (const record of replay(text, { speed, scheduler }).play()) played.push([record.time, now]);
  expect(played.map(([time]) => time)).toEqual(times);
  return played.map(([, at]) => at);
}

test.each([
  [undefined, [0, 100, 1000]],
  [10, [0, 10, 100]],
  [Infinity, [0, 0, 0]],
])('plays at speed %s', async (speed, expected) => {
  expect(await playTimes([5000, 5100, 6000], speed)).toEqual(expected);
});

test('late timers do not add up', async () => {
  expect(await playTimes([0, 100, 200, 300], 1, 7)).toEqual([0, 107, 207, 307]);
});

test('keeps its pace after the clock was set back, and over a gap longer than a timer', async () => {
  expect(await playTimes([9000, 1000, 1100])).toEqual([0, 0, 100]);
  expect(await playTimes([0, 2 ** 32])).toEqual([0, 2 ** 32]);
});

test('an abort ends a wait and cancels its timer', async () => {
  const stop = new AbortController();
  const unsubscribe = vi.fn();
  const schedule = () => {
    queueMicrotask(() => stop.abort());
    return { unsubscribe };
  };
  const recording = replay(sampleText, { scheduler: { now: () => 0, schedule } });
  expect(await recordsOf(recording, stop.signal)).toEqual(sampleRecords.slice(0, 1));
  expect(unsubscribe).toHaveBeenCalledOnce();
});

test('an abort ends a stalled source, and is not a cut', async () => {
  const stop = new AbortController();
  const onCut = vi.fn();
  async function* stalls() {
    yield `${sampleText}{"time":`;
    stop.abort();
    await new Promise(() => {});
  }
  expect(await recordsOf(replay(stalls, { speed: Infinity, onCut }), stop.signal)).toEqual(sampleRecords);
  expect(onCut).not.toHaveBeenCalled();
});

test('reads only what is asked for, and closes the source when left', async () => {
  let pulled = 0;
  const closed = vi.fn();
  async function* endless() {
    try {
      yield HEADER_LINE;
      for (;;) yield `{"time":${++pulled},"sent":""}\n`;
    } finally {
      closed();
    }
  }
  for await (const record of replay(endless, { speed: Infinity }).play()) if (record.time === 3) break;
  expect(pulled).toBe(3);
  expect(closed).toHaveBeenCalledOnce();
});

test('plays on real time, and leaves no listener on the signal', async () => {
  const { signal } = new AbortController();
  expect(await recordsOf(replay(inChunks(sampleText, 9), { speed: 50 }), signal)).toEqual(sampleRecords);
  await eventually(() => expect(getEventListeners(signal, 'abort')).toEqual([]));
});

test('a function is opened for each play, and a spent stream says so', async () => {
  const reopened = replay(() => inChunks(sampleText, 9), { speed: Infinity });
  const single = replay(Readable.from([sampleText]), { speed: Infinity });
  for (const recording of [reopened, reopened, single])
    expect(await recordsOf(recording)).toEqual(sampleRecords);
  await expect(recordsOf(single)).rejects.toMatchObject(withCode('invalid-option', 'already read'));
});

test.each([0, -1, NaN, '2'])('refuses speed %s', (speed) => {
  expect(() => replay('', { speed: speed as number })).toThrow(coded('invalid-option', 'speed'));
});

test.each([undefined, new ArrayBuffer(1)])('refuses the source %s', (source) => {
  expect(() => replay(source as never)).toThrow(coded('invalid-option', 'source'));
});
