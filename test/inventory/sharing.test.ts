import { scenes } from '@rxfid/simulator';
import { describe, expect, it } from 'vitest';
import { APPLE, eventsOf, ofType, summaryOf } from '../../packages/reader/src/bench.fixture.js';
import { findTags, stillField, withReader } from './field.fixture.js';

/** Calls again and again from so many loops at once, until the function that it gives is called. That gives the longest wait. */
function keepCalling({ time }, call, loops = 1) {
  let [isOver, longestMs] = [false, 0];
  const loop = async () => {
    while (!isOver) {
      const since = time.now();
      await call();
      longestMs = Math.max(longestMs, time.now() - since);
    }
  };
  const ended = Promise.all(Array.from({ length: loops }, loop));
  return () => ((isOver = true), ended.then(() => longestMs));
}

const LOADS = {
  'a loop of calls': (bench) => keepCalling(bench, () => bench.reader.getInputs()),
  'a long queue of calls': (bench) => keepCalling(bench, () => bench.reader.getInputs(), 500),
  'calls that undo its set-up': (bench) => keepCalling(bench, () => bench.reader.get('q')),
  'watchInputs at 10 ms': ({ reader }) => {
    const watching = reader.watchInputs({ intervalMs: 10 }).subscribe();
    return () => watching.unsubscribe();
  },
};

describe.each(Object.entries(LOADS))('beside %s', (_name, startLoad) => {
  it.each([{}, { mode: 'T' }, { q: 3 }])(
    'a run with %j keeps a third of its reads, and ends on time',
    (options) =>
      withReader({ scene: scenes.desk }, async (bench) => {
        const run = () => eventsOf(bench.reader.run({ ...options, durationMs: 5000 }));
        const alone = summaryOf(await run());
        const stop = startLoad(bench);
        const since = bench.time.now();
        const shared = summaryOf(await run());
        expect(bench.time.now() - since).toBeLessThan(5400);
        expect(shared.reads).toBeGreaterThan(alone.reads / 3);
        await stop();
      }),
  );

  it('a crowd is still read in full', () =>
    withReader({ scene: stillField(200) }, async (bench) => {
      const stop = startLoad(bench);
      expect((await findTags(bench.reader, { durationMs: 40_000 }, 200)).foundAtMs).toHaveLength(200);
      await stop();
    }));
});

describe('a call', () => {
  it.each([6, 500])('that comes alone does not wait for a round of %i tags', (count) =>
    withReader({ scene: stillField(count) }, async ({ reader, time }) => {
      const run = reader.run();
      for (let call = 0; call < 5; call++) {
        await time.advance(2100);
        const since = time.now();
        await reader.setOutput(0, true);
        expect(time.now() - since).toBeLessThan(80);
      }
      run.stop();
    }),
  );

  it('in a loop waits no longer than the radio is owed', () =>
    withReader({ scene: scenes.desk }, async (bench) => {
      const stop = keepCalling(bench, () => bench.reader.getInputs());
      await eventsOf(bench.reader.run({ durationMs: 5000 }));
      expect(await stop()).toBeLessThan(400);
    }));

  it('on a tag, in a loop, leaves the run its share', () =>
    withReader({ scene: scenes.desk }, async (bench) => {
      const stop = keepCalling(bench, () => bench.reader.readTag({ epc: APPLE }, { bank: 'tid', words: 2 }));
      const events = await eventsOf(bench.reader.run({ durationMs: 20_000 }));
      await stop();
      expect(summaryOf(events).gapMs).toBeLessThan(16_000);
      expect(ofType(events, 'read').length).toBeGreaterThan(200);
    }));
});

describe('durationMs', () => {
  it('ends a run that is paused from its start', () =>
    withReader({}, async ({ reader, time }) => {
      const run = reader.run({ durationMs: 1000 });
      const since = time.now();
      run.pause();
      expect(await eventsOf(run)).toMatchObject([{ type: 'stopped' }]);
      expect(time.now() - since).toBe(1000);
    }));
});

describe('pauses that come more often than a round ends', () => {
  it('do not keep a crowd from being read', () =>
    withReader({ scene: stillField(200) }, async ({ reader, time }) => {
      const run = reader.run({ durationMs: 30_000 });
      let reads = 0;
      run.events.subscribe(
        ({ type }) => type === 'read' && ++reads % 10 === 0 && time.schedule(run.pause(), 30),
      );
      expect(new Set(ofType(await eventsOf(run), 'read').map(({ epc }) => epc)).size).toBe(200);
    }));
});
