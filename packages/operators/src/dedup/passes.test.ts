import type { InventoryEvent } from '@rxfid/codec';
import { expect, it } from 'vitest';
import { atOnce, empty, gap, invalid, marbles, paused, read } from '../keyed/streams.fixture.js';
import { passes, type PassOptions } from './passes.js';

/** Reads of tag A, 500 ms apart. */
const levels = (start: number, ...rssis: (number | undefined)[]) =>
  rssis.map((rssi, index) => read('A', start + 500 * index, rssi === undefined ? {} : { rssi }));

const peaks = (events: InventoryEvent[], options?: PassOptions) =>
  atOnce(events, passes(options)).flatMap((event) => (event.type === 'pass' ? event.time : []));

it('ends a pass after the silence, and at completion', () => {
  marbles({
    input: 'a-a-a-----a-|',
    output: '--------a---(a|)',
    operator: passes({ quietMs: 4 }),
    show: ({ epc }) => epc,
  });
});

it('gives one event for a slow pass, stamped at its peak, at the place of the peak', () => {
  const reads = levels(1000, 5, 8, 9, 12, 15, 21, 14, 9, 6).map((own) => ({
    ...own,
    antenna: own.rssi! > 20 ? 2 : 1,
  }));
  const stats = { count: 9, firstSeen: 1000, lastSeen: 5000, peakRssi: 21, meanRssi: 11 };
  expect(atOnce(reads, passes())).toStrictEqual([
    { type: 'pass', epc: 'A', pc: '3000', time: 3500, antenna: 2, ...stats, read: reads[5] },
  ]);
});

it('takes the middle of a flat peak, and of a pass without RSSI', () => {
  expect(peaks(levels(0, 9, 33, 33, 31, 33, 9))).toEqual([1250]);
  expect(peaks(levels(0, undefined, undefined, undefined))).toEqual([500]);
});

it('leaves out passes that come too soon after the last one that was reported', () => {
  const laps = [0, 10_000, 29_000, 33_000, 63_000].flatMap((start) => levels(start, 10, 20, 10));
  expect(peaks(laps, { minIntervalMs: 30_000 })).toEqual([500, 33_500, 63_500]);
});

it('does not cut a pass at a gap', () => {
  const events = [...levels(0, 10, 12), paused(600), gap(9600, 9000), ...levels(9700, 20, 10), empty(20_000)];
  expect(peaks(events)).toEqual([9700]);
});

it('marks a pass that was ended to make room', () => {
  expect(atOnce([read('A', 0), read('B', 1)], passes({ maxTags: 1 }))[0]).toMatchObject({
    epc: 'A',
    evicted: true,
  });
});

it.each([
  [{ quietMs: 0 }, 'quietMs'],
  [{ minIntervalMs: -1 }, 'minIntervalMs'],
])('refuses %j', (options, field) => {
  expect(() => passes(options)).toThrow(invalid(field));
});
