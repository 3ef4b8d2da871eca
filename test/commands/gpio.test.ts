import { triggeredInventories } from '@rxfid/operators';
import { eachQuirk } from '@rxfid/simulator';
import { map, mergeMap, toArray } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { APPLE, BADGE, onBench, PEAR } from '../../packages/reader/src/bench.fixture.js';

function collect(observable) {
  const seen = { values: [], end: undefined };
  seen.subscription = observable.subscribe({
    next: (value) => seen.values.push(value),
    error: (error) => (seen.end = error),
    complete: () => (seen.end = 'complete'),
  });
  return seen;
}

/** Sets an input to each level in turn, and waits after each. */
async function drive({ sim, time }, pin, levels, holdMs) {
  for (const high of levels) {
    sim.setInput(pin, high);
    await time.advance(holdMs);
  }
}

describe('watchInputs', () => {
  it('gives the inputs now and after each change, and stops asking when unsubscribed', () =>
    onBench({}, async (bench) => {
      const watched = collect(bench.reader.watchInputs());
      await drive(bench, 1, [false, true, true, false], 500);
      expect(watched.values).toEqual([
        [false, false],
        [false, true],
        [false, false],
      ]);

      watched.subscription.unsubscribe();
      await bench.time.advance(50);
      const looks = () => bench.sim.commands.filter((text) => text === 'G').length;
      const before = looks();
      await bench.time.advance(2000);
      expect(looks()).toBe(before);
    }));

  it('goes on through a reconnect, and completes on close', () =>
    onBench({}, async (bench) => {
      const watched = collect(bench.reader.watchInputs());
      await bench.time.advance(300);
      bench.sim.faults.hangUp();
      await drive(bench, 0, [true], 3000);
      expect(watched.values.at(-1)).toEqual([true, false]);
      await bench.reader.close();
      expect(watched.end).toBe('complete');
    }));

  it('refuses an interval that is no time', () =>
    onBench({}, async ({ reader, time }) => {
      const watched = collect(reader.watchInputs({ intervalMs: 0 }));
      await time.advance(1);
      expect(watched.end).toMatchObject({ code: 'invalid-argument' });
    }));
});

const summarise = mergeMap((run) =>
  run.pipe(
    toArray(),
    map((reads) => ({
      epcs: [...new Set(reads.map(({ epc }) => epc))].sort(),
      lastedMs: Math.round((reads.at(-1).time - reads[0].time) / 500) * 500,
    })),
  ),
);

const RELEVANT = ['triggerPrompt', 'triggerMode', 'stopCharacter', 'busyInput', 'keyNames', 'stopLine'];
const SWITCHES = [{}, ...eachQuirk().filter((quirks) => RELEVANT.some((name) => name in quirks))];

describe.each(SWITCHES)('triggered inventories under %j', (quirks) => {
  const before = (sim) => sim.run('XW011102DEAD');

  it.each([
    [{ on: 'rising', durationMs: 500 }, false, 500],
    [{ on: 'falling', durationMs: 500 }, true, 500],
    [{ on: 'high' }, false, 2000],
    [{ on: 'low' }, true, 2000],
  ])('%j gives a run each time, and is disarmed on unsubscribe', (trigger, idle, lastedMs) =>
    onBench({ quirks, before }, async (bench) => {
      const { reader, sim, time } = bench;
      sim.setInput(1, idle);
      const runs = collect(triggeredInventories(reader, { pin: 1, ...trigger }).pipe(summarise));
      await drive(bench, 1, [idle, !idle, idle, !idle, idle], 2000);
      const run = { epcs: [APPLE, PEAR, BADGE], lastedMs };
      expect(runs).toMatchObject({ values: [run, run], end: undefined });

      runs.subscription.unsubscribe();
      await time.advance(1000);
      expect(sim.settings.triggers[1].active).toBe(false);
    }),
  );

  it('stops the radio when unsubscribed while the level holds', () =>
    onBench({ quirks }, async ({ reader, sim, time }) => {
      sim.setInput(0, true);
      const runs = collect(triggeredInventories(reader, { pin: 0, on: 'high' }));
      await time.advance(2000);
      expect([runs.values.length, sim.radioOn]).toEqual([1, true]);

      runs.subscription.unsubscribe();
      await time.advance(2000);
      expect([sim.settings.triggers[0].active, sim.radioOn]).toEqual([false, false]);
      expect(await reader.getInputs()).toEqual([true, false]);
    }));

  it('is armed again after a power cut', () =>
    onBench({ quirks }, async (bench) => {
      const runs = collect(triggeredInventories(bench.reader, { pin: 0, on: 'rising', durationMs: 500 }));
      await bench.time.advance(1000);
      bench.sim.powerCycle();
      await drive(bench, 0, [false, true], 3000);
      expect(runs.values).toHaveLength(1);
    }));
});
