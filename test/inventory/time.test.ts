import { dedupe, inventory, presence } from '@rxfid/operators';
import { connect } from '@rxfid/reader';
import { scenes } from '@rxfid/simulator';
import { captureText, replay } from '@rxfid/transport';
import { lastValueFrom, toArray } from 'rxjs';
import { describe, expect, it } from 'vitest';
import {
  APPLE,
  eventsOf,
  ofType,
  onBench,
  rewire,
  summaryOf,
} from '../../packages/reader/src/bench.fixture.js';

const HOUR_MS = 3_600_000;
const all = (source) => lastValueFrom(source.pipe(toArray()));
const steady = ({ time, skippedMs = 0 }) => time - skippedMs;

const FAULTS = {
  'a step forward': ({ time }) => time.stepClock(HOUR_MS),
  'a step back': ({ time }) => time.stepClock(-HOUR_MS),
  'a stall': ({ time }) => time.stall(4000),
  'a stall with a step in it': ({ time }) => (time.stall(4000), time.stepClock(HOUR_MS)),
  'a link that goes silent': ({ sim }) => sim.faults.goSilent(),
};

/** Strikes 2 s into a program, and gives what it gave live and from its capture. */
async function liveAndReplayed(simulated, strike, program) {
  let capture = '';
  const options = { record: captureText((text) => (capture += text)) };
  const live = await onBench({ scene: scenes.desk, ...simulated, options }, async (bench) => {
    const result = program(bench.reader);
    await bench.time.advance(2000);
    strike(bench);
    return result;
  });
  return { live, replayed: await program(await connect(replay(capture, { speed: Infinity }))) };
}

describe.each(Object.entries(FAULTS))('through %s', (name, strike) => {
  it.each([{}, { mode: 'T' }])(
    'the time of a run with %j does not jump, and its replay is the same',
    async (options) => {
      const program = (reader) => eventsOf(reader.run({ ...options, durationMs: 14_000 }));
      const { live, replayed } = await liveAndReplayed({}, strike, program);
      expect(replayed).toStrictEqual(live);
      expect(summaryOf(live).durationMs).toBeCloseTo(14_000, -3);
      expect(ofType(live, 'paused')).toHaveLength(summaryOf(live).gaps);

      const steps = live.slice(1).map((event, index) => steady(event) - steady(live[index]));
      expect(Math.min(...steps)).toBeGreaterThan(-1);
      if (!name.includes('silent')) expect(Math.max(...steps)).toBeLessThan(500);
      const stalls = ofType(live, 'gap').filter(({ stalled }) => stalled);
      expect(stalls).toMatchObject(name.includes('stall') ? [{ durationMs: expect.closeTo(4000, -2) }] : []);
    },
  );

  it('no still tag departs or is reported twice, live or in replay', async () => {
    const program = (reader) => {
      const { scheduler } = reader;
      const run = inventory(reader, { durationMs: 14_000 });
      return Promise.all([
        all(run.events.pipe(presence({ scheduler }))),
        all(run.pipe(dedupe({ windowMs: 20_000, scheduler }))),
      ]);
    };
    const { live, replayed } = await liveAndReplayed({}, strike, program);
    expect(ofType(live[0], 'departed')).toEqual([]);
    expect(live[1]).toHaveLength(6);
    expect(replayed).toStrictEqual(live);
  });
});

it('a crowd replays to its live events', async () => {
  const program = (reader) => eventsOf(reader.run({ antennas: [1, 2], durationMs: 8000 }));
  const { live, replayed } = await liveAndReplayed(
    { scene: scenes.pallet },
    ({ sim }) => sim.faults.reset(),
    program,
  );
  expect(replayed).toStrictEqual(live);
  expect(summaryOf(live).fieldSize).toBeGreaterThan(150);
});

it('a read that waits for a lost XDATA line through a step keeps its place in time', () => {
  const before = (sim) => rewire(sim, { received: (text) => text.replace(/XRD0=\w+\r\n/g, '') });
  return onBench({ paced: false, before }, async ({ reader, time }) => {
    const done = eventsOf(reader.run({ q: 3, xdata: { tid: { bank: 'tid', words: 2 } }, durationMs: 3000 }));
    for (let step = 0; step < 20; step++) {
      await time.advance(101);
      time.stepClock(HOUR_MS);
    }
    const times = ofType(await done, 'read').map(steady);
    expect(Math.max(...times) - Math.min(...times)).toBeLessThan(3100);
  });
});

it('a step between two runs is counted in the second', () =>
  onBench({}, async ({ reader, time }) => {
    await eventsOf(reader.run({ durationMs: 100 }));
    time.stepClock(HOUR_MS);
    await time.advance(5000);
    const events = await eventsOf(reader.run({ durationMs: 100 }));
    expect(new Set(events.map(({ skippedMs }) => skippedMs))).toEqual(new Set([HOUR_MS]));
  }));

it('a stall in a pause is a gap of its own', () =>
  onBench({}, async ({ reader, time }) => {
    const run = reader.run({ durationMs: 8000 });
    const done = eventsOf(run);
    await time.advance(500);
    const resume = run.pause();
    await time.advance(500);
    time.stall(3000);
    await time.advance(500);
    resume();
    const events = await done;
    expect(ofType(events, 'gap').map(({ stalled }) => stalled)).toEqual([undefined, true, undefined]);
    expect(summaryOf(events).gapMs).toBeCloseTo(4050, -2);
  }));

describe.each([{}, { mode: 'T4' }, { mode: 'T' }])('silence in a run with %j', (options) => {
  it('is a gap within a second if the link has died', () =>
    onBench({}, async ({ reader, sim, time }) => {
      const done = eventsOf(reader.run({ ...options, durationMs: 4000 }));
      await time.advance(2000);
      const diedAt = time.now();
      sim.faults.goSilent();
      const [paused] = ofType(await done, 'paused');
      expect(paused.time - diedAt).toBeLessThan(1000);
      expect(paused.time - paused.silentMs).toBeLessThan(diedAt + 10);
    }));

  it('is no gap if the field has emptied, so the last tag departs', () => {
    const simulated = { scene: { tags: [{ epc: APPLE, departMs: 1000 }] }, quirks: { emptyRound: 'silent' } };
    return onBench(simulated, async ({ reader, time }) => {
      const { events } = inventory(reader, { ...options, durationMs: 6000 });
      const seen = await all(events.pipe(presence({ scheduler: time })));
      expect(seen.map(({ type }) => type)).toEqual(['started', 'arrived', 'departed', 'stopped']);
    });
  });
});

it("a read carries its line's counter", () =>
  onBench({ scene: { tags: [{ epc: APPLE }] } }, async ({ reader }) => {
    const reads = ofType(await eventsOf(reader.run({ durationMs: 1000 })), 'read');
    const [first, last] = [reads[0], reads.at(-1)];
    expect(last.readerClock - first.readerClock).toBeCloseTo(last.time - first.time, -1);
  }));
