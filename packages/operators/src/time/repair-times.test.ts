import type { InventoryEvent, TagRead } from '@rxfid/codec';
import { pipe } from 'rxjs';
import { expect, it } from 'vitest';
import { presence } from '../presence/index.js';
import { atOnce, empty, paced, read } from '../keyed/streams.fixture.js';
import { repairTimes } from './repair-times.js';

type Counter = (takenAt: number) => number;

const sixteenBits: Counter = (takenAt) => (takenAt + 62_000) % 0x10000;

const range = (start: number, end: number) =>
  Array.from({ length: (end - start) / 100 }, (_, step) => start + step * 100);

/** Reads that were taken at these times, of which those in a stall from 3 s up to `stallEnd` arrive at its end. */
const stalled = (times: number[], counter = sixteenBits, stallEnd = 7000): TagRead[] =>
  times.map((time) =>
    read('A', time > 3000 && time < stallEnd ? stallEnd : time, { readerClock: counter(time) }),
  );

const timesOf = (events: InventoryEvent[]) => events.map(({ time }) => time);
const repaired = (events: InventoryEvent[]) => timesOf(atOnce(events, repairTimes()));

it.each<[string, Counter]>([
  ['wraps at 16 bits', sixteenBits],
  ['has 32 bits', (takenAt) => takenAt + 9_000_000],
  ['has started again once', (takenAt) => (takenAt < 500 ? takenAt + 9000 : takenAt - 500)],
])('spreads out the reads of a stall by a counter that %s', (_case, counter) => {
  expect(repaired(stalled(range(0, 9000), counter))).toEqual(range(0, 9000));
});

it('finds the time of a tag that came and went within the stall', () => {
  const times = [...range(0, 3000), ...range(4000, 4500)];
  expect(repaired(stalled(times))).toEqual(times);
});

it('allows for the counter having wrapped in the silence before the stall', () => {
  const late = range(100_000, 101_000).map((time) => read('A', 103_000, { readerClock: sixteenBits(time) }));
  expect(repaired([...stalled(range(0, 3000)), ...late]).slice(30)).toEqual(range(100_000, 101_000));
});

it.each<[string, Counter]>([
  ['is frozen', () => 7],
  ['runs ten times as fast', (takenAt) => (takenAt * 10) % 0x10000],
  ['runs at a tenth', (takenAt) => takenAt / 10],
  ['runs a fifth too fast', (takenAt) => takenAt * 1.2],
])('changes nothing by a counter that %s', (_case, counter) => {
  const reads = stalled(range(0, 9000), counter);
  expect(repaired(reads)).toEqual(timesOf(reads));
});

it('changes nothing before the counter has proved itself, nor without one', () => {
  const early = stalled(range(2500, 9000));
  expect(repaired(early)).toEqual(timesOf(early));
  const bare = stalled(range(0, 9000)).map(({ epc, time }) => read(epc, time));
  expect(repaired(bare)).toEqual(timesOf(bare));
});

it('does not take a restart of the counter, or a clock step, for a delay', () => {
  const before = range(0, 1500).map((time) => read('A', time, { readerClock: time }));
  const after = [0, 0, 100].map((ms, index) =>
    read('A', 60_000 + ms, { readerClock: 2000 + ms + 12 * index }),
  );
  expect(atOnce([...before, ...after], repairTimes())).toEqual([...before, ...after]);
});

it('keeps readers apart and events in order, live as all at once', () => {
  const dock = stalled(range(0, 9000)).map((own) => ({ ...own, reader: 'dock' }));
  const door = range(0, 9000).map((time) => read('B', time, { reader: 'door', readerClock: time }));
  const events = [...dock, ...door, empty(7000, 'door')].sort((one, other) => one.time - other.time);
  const output = atOnce(events, repairTimes());
  expect(output.map(({ reader, type }) => [reader, type])).toEqual(
    events.map(({ reader, type }) => [reader, type]),
  );
  expect(timesOf(output.filter(({ reader }) => reader === 'dock'))).toEqual(range(0, 9000));
  expect(paced(events, (scheduler) => repairTimes({ scheduler }))).toEqual(output);
});

it('gives later operators the repaired times, and still no silence for the stall', () => {
  const reads = stalled(range(0, 8000)).map((own, index) => ({
    ...own,
    ...(own.time >= 7000 && { skippedMs: 4000 }),
    epc: index === 29 ? 'Still' : index === 45 ? 'Runner' : 'A',
  }));
  const events = atOnce(reads, pipe(repairTimes(), presence()));
  expect(events.map(({ epc, type, time }) => `${epc} ${type} ${time}`)).toEqual([
    'A arrived 0',
    'Still arrived 2900',
    'Runner arrived 4500',
  ]);
});
