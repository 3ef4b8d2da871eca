import { checkQ } from '@rxfid/operators';
import { connect } from '@rxfid/reader';
import { eachQuirk, QUIRKS, scenes } from '@rxfid/simulator';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { APPLE, eventsOf, ofType, rewire, summaryOf } from '../../packages/reader/src/bench.fixture.js';
import { findTags, stillField, withReader } from './field.fixture.js';

const TID = { xdata: { tid: { bank: 'tid', words: 6 } } };
const byTid = (read) => read.xdata.tid.data;
const copies = (count, tag = {}) => Array.from({ length: count }, () => ({ epc: APPLE, ...tag }));
const sent = (sim, pattern) => sim.commands.filter((command) => pattern.test(command));

/** Tags whose stored CRC passes a test. */
function tagsWithCrc(count, isWanted) {
  const tags = [];
  for (let serial = 0; tags.length < count; serial++) {
    const epc = `3034257BF46DB640${serial.toString(16).toUpperCase().padStart(8, '0')}`;
    let crc = 0xffff;
    for (const byte of Buffer.from(`3000${epc}`, 'hex')) {
      crc ^= byte << 8;
      for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
    }
    if (isWanted(crc ^ 0xffff)) tags.push({ epc });
  }
  return tags;
}

/** Checks that a run finds so many tags in time, with no gap and nothing lost, and puts every setting back. */
function expectToFind(count, withinMs, simulated, options = {}, keyOf = undefined) {
  return withReader(simulated, async ({ reader, sim }) => {
    const before = sim.settings;
    const { foundAtMs, events } = await findTags(reader, { ...options, durationMs: withinMs }, count, keyOf);
    expect(foundAtMs).toHaveLength(count);
    expect(summaryOf(events)).toMatchObject({ reads: sim.readsSent, gaps: 0, missing: 0 });
    const multiplexer = options.antennas && { muxAntennas: expect.any(String) };
    expect(sim.settings).toEqual({ ...before, ...multiplexer });
    return events;
  });
}

describe('the default inventory', () => {
  it.each([1, 12, 30, 100, 1000])('finds all of %i tags, each with its signal strength', async (count) => {
    const events = await expectToFind(count, 2000 + 80 * count, { scene: stillField(count), seed: count });
    expect(ofType(events, 'read').every(({ rssi }) => rssi > 0)).toBe(true);
    expect(summaryOf(events).fieldSize).toBeLessThanOrEqual(count * 1.3);
  });

  it('runs no descriptor, even in a crowd with a write armed', () =>
    withReader({ scene: scenes.pallet }, async ({ reader, sim }) => {
      await reader.send('XW011102DEAD', { allow: ['arm'] });
      const epcs = sim.tags.map(({ epc }) => epc);
      expect((await findTags(reader, {}, epcs.length)).foundAtMs).toHaveLength(epcs.length);
      expect(new Set(sent(sim, /^T/))).toEqual(new Set(['T4', 'T41']));
      expect(sim.tags.map(({ epc }) => epc)).toEqual(epcs);
    }));

  it.each([
    ['share their last CRC bits', { tags: tagsWithCrc(800, (crc) => crc % 64 === 7) }, 800],
    ['share their first CRC bits', { tags: tagsWithCrc(300, (crc) => crc >> 10 === 7) }, 300],
    [
      'lie among copies with no serial',
      { tags: copies(300, { tid: 'E2003412' }), crowds: [{ count: 50 }] },
      51,
    ],
  ])('finds tags that %s', (_name, scene, count) => expectToFind(count, 100_000, { scene }));

  it.each([1, 5, 22, 63])('finds a crowd that hides in part %i of a smaller one', (value) => {
    const tags = [
      ...tagsWithCrc(700, (crc) => crc % 64 === value),
      ...tagsWithCrc(200, (crc) => crc % 64 !== value),
    ];
    return expectToFind(900, 110_000, { scene: { tags }, seed: value });
  });

  it.each([
    [40, 0],
    [900, 100],
    [2000, 0],
  ])('reads the TIDs of %i tags with one EPC, and of %i others', (same, others) => {
    const scene = { tags: copies(same), crowds: others ? [{ count: others }] : [] };
    return expectToFind(same + others, 5000 + 130 * (same + others), { scene }, TID, byTid);
  });

  it.each([2, 3, 4])('keeps to %i prefixes in a crowd', async (length) => {
    const sizes = { A1: 200, B2: 5, C3: 90, D4: 40, E5: 300 };
    const crowds = Object.entries(sizes).map(([start, count]) => ({ count, epc: start.padEnd(24, '0') }));
    const prefix = Object.keys(sizes).slice(0, length);
    const count = prefix.reduce((sum, start) => sum + sizes[start], 0);
    const events = await expectToFind(count, 40_000, { scene: { crowds } }, { prefix });
    expect(summaryOf(events).filtered).toBe(0);
  });

  it.each([0, 3000])(
    'is not fooled by one tag that drowns out a crowd which arrives at %i ms',
    (arriveMs) => {
      const scene = { tags: [{ epc: APPLE, rssi: 33 }], crowds: [{ count: 200, rssi: 4, arriveMs }] };
      return expectToFind(201, 25_000, { scene, quirks: { slotCollision: 'capture' } });
    },
  );

  it('follows a pallet as it comes and goes, and is soon as fast again for the tags that stay', () => {
    const scene = { ...scenes.desk, crowds: [{ count: 1000, arriveMs: 5000, departMs: 30_000 }] };
    return withReader({ scene }, async ({ reader }) => {
      const reads = ofType(await eventsOf(reader.run({ durationMs: 40_000 })), 'read');
      const during = (fromS, toS) =>
        reads.filter(({ time }) => time - reads[0].time >= fromS * 1000 && time - reads[0].time < toS * 1000);
      expect(new Set(during(5, 6.5).map(({ epc }) => epc)).size).toBeGreaterThan(15);
      expect(new Set(during(5, 30).map(({ epc }) => epc)).size).toBeGreaterThan(930);
      expect(during(35, 40).length).toBeGreaterThan(0.85 * during(0, 5).length);
    });
  });

  it('stays at the largest Q on a reader that ignores masks', () =>
    withReader({ scene: stillField(200) }, async ({ reader, sim, time }) => {
      await reader.close();
      // Each mask is reported as it was sent, and is then forgotten.
      rewire(sim, { sent: (text) => (text.startsWith('T') && sim.run('MR'), text) });
      const other = await connect(sim, { scheduler: time });
      const { foundAtMs, events } = await findTags(other, { durationMs: 30_000 }, Infinity);
      await other.close();
      expect(foundAtMs).toHaveLength(200);
      expect(summaryOf(events).fieldSize).toBeLessThan(400);
    }));
});

describe('a counted default inventory', () => {
  it('gives a lone tag exactly its rounds', () =>
    withReader({ scene: { tags: [{ epc: APPLE }] } }, async ({ reader }) => {
      for (const rounds of [1, 2, 200])
        expect(summaryOf(await eventsOf(reader.run({ rounds }))).reads).toBe(rounds);
    }));

  it.each([60, 850, 2000])('gives each of %i tags a turn in one round', (count) =>
    withReader({ scene: stillField(count) }, async ({ reader }) => {
      const { foundAtMs, events } = await findTags(reader, { rounds: 1 }, Infinity);
      expect(foundAtMs.length).toBeGreaterThan(0.65 * count);
      expect(events.at(-1).reason).toBe('finished');
    }),
  );
});

describe('antennas', () => {
  const scene = { crowds: [{ count: 150 }, { count: 3, antenna: 2 }, { count: 80, antenna: 4 }] };

  it.each(['auto', 'host'])('are each fitted, with rotation %s', async (rotation) => {
    const events = await expectToFind(233, 40_000, { scene }, { antennas: [1, 2, 3, 4], rotation });
    const times = ofType(events, 'read').flatMap(({ antenna, time }) => (antenna === 2 ? [time] : []));
    expect(Math.max(...times.slice(1).map((time, index) => time - times[index]))).toBeLessThan(3000);
  });

  it.each([
    [{ mode: 'sequence', antennas: [1, 2, 4], passes: 3 }, {}],
    [{ mode: 'sequence', antennas: [1, 2, 4], passes: 3 }, { antennaQueries: 'missing' }],
    [{ mode: 'timed', dwellMs: 505 }, {}],
  ])("of the reader's own multiplexer %j are all visited, with %j", (multiplexer, quirks) =>
    withReader({ scene, quirks }, async ({ reader, sim }) => {
      await reader.configure({ multiplexer });
      const { muxMode, muxDwell, muxCount } = sim.settings;
      const { foundAtMs, events } = await findTags(reader, { durationMs: 60_000 }, 233);
      expect(foundAtMs).toHaveLength(233);
      expect(ofType(events, 'read').some(({ antenna }) => antenna !== undefined)).toBe(false);
      expect(sim.settings).toMatchObject({ multiplexing: true, muxMode, muxDwell, muxCount });
    }),
  );
});

describe('what the user chose', () => {
  const scene = stillField(150);
  const distinct = async (reader, options) =>
    (await findTags(reader, { durationMs: 3000, ...options }, Infinity)).foundAtMs.length;

  it.each([{ q: 2 }, { mode: 'T4' }])('is kept to: %j', (options) =>
    withReader({ scene }, async ({ reader, sim }) => {
      expect(await distinct(reader, options)).toBe(0);
      expect(sent(sim, /^T/)).toEqual(['T4']);
      expect(sim.settings.q).toBe(3);
    }),
  );

  it('includes a Q set on this connection, until it is overridden or reset', () =>
    withReader({ scene }, async ({ reader, sim }) => {
      await reader.configure({ q: 2 });
      expect(await distinct(reader, {})).toBe(0);
      expect(await distinct(reader, { q: 'auto' })).toBeGreaterThan(80);
      expect(sim.settings.q).toBe(2);
      await reader.restoreDefaults('inventory');
      expect(await distinct(reader, {})).toBeGreaterThan(80);
    }));

  it('includes a Q set in the middle of a run, which shows its own Q to nobody', () =>
    withReader({ scene }, async ({ reader, sim, time }) => {
      const done = eventsOf(reader.run({ durationMs: 4000 }));
      await time.advance(1500);
      expect(await reader.get('q')).toBe(3);
      await reader.configure({ q: 1 });
      await time.advance(1000);
      expect(sim.settings.q).toBe(1);
      expect(sim.commands.at(-1)).toBe('T4');
      await done;
      expect(sim.settings.q).toBe(1);
    }));

  it('includes masks, beside which only Q is fitted', () =>
    withReader({ scene }, async ({ reader, sim }) => {
      const masks = [{ bank: 'epc', bitAddress: 32, data: '30' }];
      expect(await distinct(reader, { masks, durationMs: 15_000 })).toBe(150);
      expect(new Set(sent(sim, /^M\d./))).toEqual(new Set(['M01001082030']));
    }));

  it('includes the pause between rounds', () =>
    withReader({ scene: { tags: [{ epc: APPLE }] } }, async ({ reader }) => {
      await reader.configure({ pauseMs: 1000 });
      const summary = summaryOf(await eventsOf(reader.run({ durationMs: 20_000 })));
      expect(summary.gaps).toBe(0);
      expect(summary.reads).toBeGreaterThan(12);
      expect(summary.reads).toBeLessThan(28);
    }));

  it.each([{ q: 9 }, { q: 'fit' }, { q: 'auto', trigger: { pin: 0, on: 'high' } }])(
    'cannot be %j',
    (options) => withReader({}, async ({ reader }) => expect(() => reader.run(options)).toThrow(/\bq\b/)),
  );
});

describe('mode T', () => {
  it('reads still tags again and again on a reader whose masks act only on the SL flag', () =>
    withReader({ scene: stillField(5), quirks: { maskTarget: 'always-sl' } }, async ({ reader }) => {
      const summary = summaryOf(await eventsOf(reader.run({ mode: 'T', durationMs: 4000 })));
      expect(summary.gaps).toBe(0);
      expect(summary.reads).toBeGreaterThanOrEqual(50);
    }));
});

describe('after a killed program', () => {
  it.each(['value', 'group', 'missing'])(
    'the next run puts its Q back, where a bare query gives: %s',
    (bareQuery) =>
      withReader({ scene: stillField(300), quirks: { bareQuery } }, async ({ reader, sim, time }) => {
        await reader.close();
        sim.run('IQ5');
        const before = sim.settings;
        const killed = await connect(sim, { scheduler: time, reconnect: false });
        const failed = eventsOf(killed.run()).catch(() => undefined);
        await time.advance(3000);
        sim.faults.hangUp();
        await failed;
        await killed.close();
        expect(sim.settings.q).toBe(8);

        const next = await connect(sim, { scheduler: time });
        await eventsOf(next.run({ mode: 'T4', rounds: 1 }));
        await next.close();
        expect(sim.settings).toEqual(before);
      }),
  );
});

describe('under every quirk', () => {
  const scene = {
    crowds: [
      { count: 90, rssi: 18, rssiSpreadDb: 8 },
      { count: 2, antenna: 2 },
    ],
  };
  const check = (quirks, seed = 1) =>
    withReader({ scene, quirks, seed }, async ({ reader, sim }) => {
      const { q, masks } = sim.settings;
      const options = { antennas: [1, 2], prefix: '30', durationMs: 30_000, ...(seed % 2 === 0 && TID) };
      expect((await findTags(reader, options, 92)).foundAtMs).toHaveLength(92);
      expect(sim.settings).toMatchObject({ q, masks });
    });

  it('a crowd is read', async () => {
    for (const quirks of eachQuirk()) await check(quirks);
  });

  it('a crowd is read with several at once', () => {
    const entries = Object.entries(QUIRKS).map(([name, values]) => [name, fc.constantFrom(...values)]);
    return fc.assert(fc.asyncProperty(fc.record(Object.fromEntries(entries)), fc.nat(1000), check), {
      seed: 12,
      numRuns: 20,
    });
  });
});

describe('checkQ', () => {
  it.each([
    [0, {}, { q: 3, tags: 0, isHidingTags: false }],
    [6, {}, { q: 3, tags: 6, isHidingTags: false }],
    [45, {}, { isHidingTags: true, betterQ: 7 }],
    [100, { q: 7 }, { isHidingTags: false }],
    [100, { masks: [{ bank: 'epc', bitAddress: 32, data: '30' }] }, { isHidingTags: true, betterQ: 8 }],
    [3000, { q: 8 }, { isHidingTags: true }],
  ])('judges %i tags with %j', (count, options, expected) =>
    withReader({ scene: count ? stillField(count) : {} }, async ({ reader }) => {
      const result = await checkQ(reader, options);
      expect(result).toMatchObject(expected);
      expect(result.betterQ).toBe(expected.betterQ);
      expect(Math.abs(result.tags - count)).toBeLessThanOrEqual(count / 2);
    }),
  );
});
