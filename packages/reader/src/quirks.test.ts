import { eachQuirk, QUIRKS } from '@rxfid/simulator';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { APPLE, BADGE, epcsIn, eventsOf, ofType, onBench, PEAR, summaryOf } from './bench.fixture.js';

const PROFILE = {
  q: 2,
  session: 1,
  target: 'B',
  pauseMs: 120,
  loopFields: true,
  selectLoops: 2,
  outerLoops: 16,
  innerLoops: 26,
  selectType: 1,
  attenuation: 12,
  airProtocol: { tariUs: 12.5, modulation: 'M2', linkFrequencyKhz: 256 },
  mixerAttenuation: true,
  mixerAmplification: true,
  gainDb: 3,
  hysteresisDb: 6,
  lowPass: 2,
  highPass: 7,
  filterBypass: '160kHz',
  acSpeedUp: true,
  antenna: 2,
  antennaCount: 3,
  antennaReporting: true,
  multiplexer: { mode: 'sequence', antennas: [1, 3], passes: 2 },
  masks: [
    {
      bank: 'user',
      bitAddress: 200,
      data: 'ABC0',
      bits: 12,
      action: 'only',
      target: 'session',
      active: true,
    },
  ],
};

const HOSTILE = ['IT1', 'M010011020FFFF', 'XR113100', 'XW011102DEAD', 'KA12345678', 'KL1', 'RPE', 'T4'];

const SCENE = {
  tags: [
    { epc: APPLE, tid: 'E2801160200074CF085109A1', user: '11112222' },
    { epc: PEAR, tid: 'E2003414011F0100', user: '33334444', xpc: '0080' },
    { epc: BADGE, antenna: 3, tid: 'E2003412' },
  ],
};

const CHECKS = {
  'reads tags, whatever was left behind': (quirks) =>
    onBench({ quirks, scene: SCENE, before: (sim) => sim.run(...HOSTILE) }, async ({ reader, sim }) => {
      const memory = sim.tags.map((tag) => tag.memory);
      for (const mode of ['T4', 'T', 'T5']) {
        const events = await eventsOf(reader.run({ mode, durationMs: 1500 }));
        expect(epcsIn(events)).toEqual([APPLE, PEAR]);
        if (sim.quirks.antennaSuffix !== 'unusable')
          expect(summaryOf(events)).toMatchObject({ missing: 0, discarded: 0 });
      }
      expect(sim.tags.map((tag) => tag.memory)).toEqual(memory);
      expect(sim.radioOn).toBe(false);
    }),

  'labels antennas and joins XDATA': (quirks) =>
    onBench({ quirks, scene: SCENE }, async ({ reader }) => {
      const xdata = { tid: { bank: 'tid' }, user: { bank: 'user', wordAddress: 1, words: 1 } };
      const events = await eventsOf(reader.run({ antennas: [1, 3], xdata, durationMs: 3000 }));
      const seen = ofType(events, 'read').map(({ epc, antenna, xdata }) =>
        [epc, antenna, xdata.tid.data, xdata.user.data ?? xdata.user.message].join(' '),
      );
      expect([...new Set(seen)].sort()).toEqual([
        `${APPLE} 1 E2801160200074CF085109A1 2222`,
        `${PEAR} 1 E2003414011F0100 4444`,
        `${BADGE} 3 E2003412 memory overrun`,
      ]);
    }),

  'counts rounds and filters by prefix': (quirks) =>
    onBench({ quirks, scene: { tags: [{ epc: APPLE }, { epc: BADGE }] } }, async ({ reader }) => {
      const events = await eventsOf(reader.run({ rounds: 300, prefix: 'bad' }));
      expect(epcsIn(events)).toEqual([BADGE]);
      expect(summaryOf(events)).toMatchObject({ reads: 300, readerCount: 300, filtered: 0 });
      expect(events.at(-1).reason).toBe('finished');
    }),

  'applies a profile, reads it back, and keeps it through a reset': (quirks) =>
    onBench({ quirks }, async ({ reader, sim }) => {
      await reader.persist(PROFILE);
      const applied = sim.settings;
      expect(applied).toMatchObject({
        outerLoops: 16,
        innerLoops: 26,
        gain: 4,
        hysteresis: 2,
        muxAntennas: '1010',
      });

      const snapshot = await reader.snapshot();
      const { antenna: _, ...steady } = PROFILE;
      if (sim.quirks.bareQuery === 'value' && sim.quirks.antennaQueries === 'present')
        expect(snapshot).toMatchObject(steady);
      else expect(PROFILE).toMatchObject({ ...snapshot, antenna: 2 });
      expect(sim.settings).toEqual(applied);

      await reader.reset();
      expect(sim.settings).toEqual(applied);
    }),

  'refuses a value that the reader did not take': (quirks) =>
    onBench({ quirks: { ...quirks, hysteresisRange: '0-6' } }, async ({ reader }) => {
      await expect(reader.configure({ hysteresisDb: 21 })).rejects.toMatchObject({
        code: expect.stringMatching(/rejected|unsupported/),
      });
      await reader.setOutput(1, true);
    }),

  'runs on a trigger, and disarms it': (quirks) =>
    onBench(
      { quirks, scene: SCENE, before: (sim) => sim.run('XW011102DEAD') },
      async ({ reader, sim, time }) => {
        const run = reader.run({ trigger: { pin: 1, on: 'rising', durationMs: 500 } });
        const done = eventsOf(run);
        for (const high of [true, false, true, false]) {
          await time.advance(1000);
          sim.setInput(1, high);
        }
        run.stop();
        const events = await done;
        expect(ofType(events, 'stopped').map(({ reason }) => reason)).toEqual(['finished', 'finished']);
        expect(epcsIn(events)).toEqual([APPLE, PEAR]);
        expect(sim.settings.triggers[1].active).toBe(false);
      },
    ),

  'resumes with its settings after a reset in mid-run': (quirks) =>
    onBench({ quirks }, async ({ reader, sim, time }) => {
      await reader.configure({ attenuation: 11 });
      const done = eventsOf(reader.run({ prefix: 'BAD', durationMs: 9000 }));
      await time.advance(500);
      sim.powerCycle();
      const events = await done;
      const resumed = events.slice(events.findIndex(({ type }) => type === 'gap'));
      expect(resumed[0].reason).toBe('reset');
      expect(epcsIn(resumed)).toEqual([BADGE]);
      expect(summaryOf(events).filtered).toBe(0);
      expect(sim.settings.attenuation).toBe(11);
    }),
};

describe.each(Object.entries(CHECKS))('%s', (_name, check) => {
  it.each([{}, ...eachQuirk()].map((quirks) => [JSON.stringify(quirks), quirks]))('%s', (_label, quirks) =>
    check(quirks),
  );

  it('under several switches at once', () => {
    const anyQuirks = fc.record(
      Object.fromEntries(Object.entries(QUIRKS).map(([name, values]) => [name, fc.constantFrom(...values)])),
    );
    return fc.assert(fc.asyncProperty(anyQuirks, check), { seed: 3, numRuns: 40 });
  });
});
