import type { InventoryEvent } from '@rxfid/codec';
import { describe, expect, it } from 'vitest';
import { eventCycles } from '../cycles/index.js';
import { passes } from '../dedup/index.js';
import { doorway, presence, type PresenceOptions } from '../presence/index.js';
import { minRssi, nearestTag, smoothRssi } from '../rssi/index.js';
import { crowdReads, READ_MS, tagsNamed } from './crowd.fixture.js';
import { atOnce, empty, gap, paced, paused, read } from './streams.fixture.js';

const pallet = tagsNamed('P', 200);

const departures = (events: InventoryEvent[], options?: PresenceOptions) =>
  atOnce(events, presence(options)).filter((event) => event.type === 'departed');

describe('presence', () => {
  it.each([40, 200, 1000])('keeps %d still tags for five minutes, read in turn or at random', (count) => {
    for (const seed of [undefined, 1]) {
      expect(departures(crowdReads(tagsNamed('P', count), 0, 300_000, { seed }))).toEqual([]);
    }
  });

  it('keeps a tag that was alone when a pallet arrives', () => {
    const crowd = crowdReads([...tagsNamed('P', 1000), 'A'], 10_400, 60_000);
    expect(departures([...crowdReads(['A'], 0, 10_000), ...crowd])).toEqual([]);
  });

  it('keeps a crowd whose reader spends half its time on one tag', () => {
    const crowd = crowdReads(pallet, 0, 120_000, { seed: 2 });
    expect(departures(crowd.map((own, index) => (index % 2 === 0 ? own : read('A', own.time))))).toEqual([]);
  });

  it('keeps a crowd through a gap', () => {
    const events = [...crowdReads(pallet, 0, 30_000, { seed: 3 }), paused(30_000), gap(90_000, 60_000)];
    expect(departures([...events, ...crowdReads(pallet, 90_000, 120_000, { seed: 4 })])).toEqual([]);
  });

  it('lets a tag leave a crowd after nine turns', () => {
    const events = [...crowdReads(pallet, 0, 24_000), ...crowdReads(pallet.slice(0, -1), 24_000, 60_000)];
    const [departure, ...others] = departures(events);
    expect([departure?.epc, others]).toEqual(['P199', []]);
    expect((departure!.time - departure!.lastSeen) / (200 * READ_MS)).toBeCloseTo(9, 0);
  });

  it('lets a whole crowd leave without waiting for its turns', () => {
    const events = [...crowdReads(tagsNamed('P', 1000), 0, 60_000), ...crowdReads(['A'], 60_000, 72_100)];
    expect(departures(events)).toHaveLength(1000);
  });

  it('lets tags on a conveyor depart as from a small field', () => {
    // Eight new tags a second, each read ten times.
    const reads = Array.from({ length: 3000 }, (_, index) =>
      read(`C${Math.floor(index / 10)}`, index * READ_MS),
    );
    expect(new Set(departures(reads).map(({ time, lastSeen }) => time - lastSeen))).toEqual(new Set([3000]));
  });

  it('takes tags that are each read once for a crowd, but for no more than three minutes', () => {
    const times = departures(crowdReads(tagsNamed('C', 20_000), 0, 200_000)).map(({ time }) => time);
    expect(times[0]! / 1000).toBeCloseTo(180, -1);
    expect(times.length).toBeGreaterThan(16_000);
  });

  it("goes by the crowd at the tag's own reader", () => {
    const crowd = crowdReads(pallet, 0, 10_000, { fields: () => ({ reader: 'dock' }) });
    expect(departures([read('A', 0, { reader: 'desk' }), ...crowd])).toMatchObject([
      { epc: 'A', time: 3000 },
    ]);
  });

  it.each([
    [{ departAfterMs: 5000 }, 5000],
    [{ maxDepartAfterMs: 8000 }, 8000],
  ])('keeps to the limit in %j', (options, time) => {
    expect(departures([read('A', 0), ...crowdReads(pallet, 0, 20_000)], options)).toMatchObject([{ time }]);
  });

  it('does not move tags between two antennas that take turns', () => {
    const fields = (_: string, index: number) => ({ antenna: 1 + (Math.floor(index / 200) % 2) });
    const events = atOnce(crowdReads(pallet, 0, 60_000, { fields }), presence());
    expect(events.filter(({ type }) => type !== 'arrived')).toEqual([]);
  });

  it('gives the same events live and all at once', () => {
    const events = [
      ...crowdReads(pallet, 0, 9000),
      ...crowdReads(pallet.slice(150), 9000, 30_000),
      empty(60_000),
    ];
    expect(paced(events, (scheduler) => presence({ scheduler }))).toEqual(atOnce(events, presence()));
  });
});

describe('in a still crowd', () => {
  const fields = (epc: string) => ({ rssi: epc === 'P7' ? 30 : 15 });
  const reads = crowdReads(pallet, 0, 60_000, { seed: 5, fields });

  it('the nearest tag stays the nearest', () => {
    const epcs = atOnce(reads, nearestTag()).map((event) => event.read?.epc);
    expect(epcs.slice(epcs.indexOf('P7'))).toEqual(['P7']);
  });

  it('each tag makes one pass', () => {
    expect(atOnce(reads, passes())).toHaveLength(200);
  });

  it('no cycle that waits for turns deletes a tag', () => {
    const deleted = (waitForTurn: boolean) =>
      atOnce(reads, eventCycles({ periodMs: 2000, waitForTurn })).flatMap(({ deletions }) => deletions);
    expect(deleted(true)).toEqual([]);
    expect(deleted(false).length).toBeGreaterThan(200);
  });

  it('the filters remember a tag from one turn to the next', () => {
    const sinking = crowdReads(pallet, 0, 4800, { fields: (_, index) => ({ rssi: index < 200 ? 12 : 10 }) });
    expect(atOnce(sinking, minRssi(12, { hysteresisDb: 3 }))).toHaveLength(400);
    expect(atOnce(sinking, smoothRssi()).at(-1)!.rssi).toBe(11);
  });
});

describe('a doorway', () => {
  const crossings = (events: InventoryEvent[]) =>
    atOnce(events, doorway({ outside: 1, inside: 2 })).filter((event) => event.type === 'crossed');
  const at = (antenna: number, start: number, end: number) =>
    crowdReads(tagsNamed('P', 600), start, end, { fields: () => ({ antenna }) });

  it('sees every tag of a pallet cross, although its reads are further apart than forgetAfterMs', () => {
    const crossed = crossings([...at(1, 0, 7200), ...at(2, 7200, 14_400), empty(30_000)]);
    expect(crossed.filter(({ direction }) => direction === 'in')).toHaveLength(600);
  });

  it('judges a pallet that stays in range of the inside, and none that stands between the sides', () => {
    const parked = crossings([...at(1, 0, 7200), ...at(2, 7200, 100_000)]);
    expect(parked.filter(({ time }) => time < 100_000)).toHaveLength(600);
    const between = crowdReads(pallet, 0, 60_000, {
      seed: 6,
      fields: (_, index) => ({ antenna: 1 + (index % 2) }),
    });
    expect(crossings(between).filter(({ time }) => time < 59_900)).toEqual([]);
  });
});
