import type { InventoryEvent } from '@rxfid/codec';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  atOnce,
  empty,
  gap,
  histories,
  invalid,
  marbles,
  paused,
  read,
  readsOf,
  seeded,
  stopped,
} from '../keyed/streams.fixture.js';
import { eventCycles } from './event-cycles.js';
import type { EventCycleOptions } from './event-cycles.js';
import type { CycleEvent } from './events.js';

const epcs = (tags: readonly { epc: string }[]) => tags.map(({ epc }) => epc).join('');
const show = (cycle: CycleEvent) =>
  `${epcs(cycle.current)} +${epcs(cycle.additions)} -${epcs(cycle.deletions)}`;

const cyclesOf = (events: InventoryEvent[], options: EventCycleOptions) =>
  atOnce(events, eventCycles(options)).filter((event) => event.type === 'cycle');

it('reports each period, with a read on the edge in the next', () => {
  marbles({
    input: 'a-b-b---------|',
    output: '----1---2---3-|',
    values: { 1: 'ab +ab -', 2: 'b + -a', 3: ' + -b' },
    operator: eventCycles({ periodMs: 4 }),
    show,
  });
});

it('ends a cycle once no new tag has come for a while, or at the period', () => {
  const values = { 1: 'abc +abc -', 2: 'abcd +abcd -' };
  const operator = eventCycles({ stableMs: 3, periodMs: 7 });
  marbles({ input: 'abacab--|', output: '------1-|', values, operator, show });
  marbles({ input: 'a-b-c-d-|', output: '-------2|', values, operator, show });
});

it('flushes a cycle that is cut short, and deletes nothing in it', () => {
  const last = cyclesOf([read('A', 0), read('B', 12), stopped(15)], { periodMs: 10 }).at(-1)!;
  expect(last).toMatchObject({ startTime: 10, time: 15, partial: true });
  expect(show(last)).toBe('AB +B -');
});

it('lists each tag at the place of its strongest read', () => {
  const reads = [9, 20, 11].map((rssi, index) => read('A', index, { rssi, antenna: index + 1 }));
  expect(cyclesOf(reads, { periodMs: 10 })[0]!.current).toStrictEqual([{ epc: 'A', pc: '3000', antenna: 2 }]);
});

it("keeps only a paused reader's tags through its gap", () => {
  const reads = [read('A', 0, { reader: 'dock' }), read('B', 0, { reader: 'door' })];
  const events = [...reads, paused(1, 'dock'), gap(35, 34, 'dock'), empty(50)];
  expect(cyclesOf(events, { periodMs: 10 }).map(show)).toEqual([
    'AB +AB -',
    'A + -B',
    'A + -',
    'A + -',
    ' + -A',
  ]);
});

it('deletes a tag that a gap kept, even when idle cycles are not reported', () => {
  const events = [read('A', 0), paused(0), gap(19, 19), empty(1000)];
  const last = cyclesOf(events, { periodMs: 10, maxIdleCycles: 0 }).at(-1)!;
  expect([last.time, show(last)]).toEqual([30, ' + -A']);
});

it('still deletes when every cycle has a short gap', () => {
  const probes = [5, 15, 25, 35].flatMap((time) => [paused(time), gap(time + 1, 1)]);
  expect(cyclesOf([read('A', 0), ...probes], { periodMs: 10 }).map(show)).toContain(' + -A');
});

it('rests through a leap in time, and keeps its rhythm', () => {
  const year = 365 * 86_400_000;
  const cycles = cyclesOf([read('A', 3), read('A', year), empty(year + 5)], {
    periodMs: 10,
    maxIdleCycles: 2,
  });
  expect(cycles.map(({ startTime }) => startTime)).toEqual([3, 13, 23, 33, year - 7]);
});

it('deletes an evicted tag that it had reported', () => {
  const cycles = cyclesOf([read('A', 0), read('B', 10), empty(20)], { periodMs: 10, maxTags: 1 });
  expect(cycles.map(show)).toEqual(['A +A -', 'B +B -A']);
});

it('agrees with set differences between slices of time', () => {
  fc.assert(
    fc.property(histories.map(readsOf), (reads) => {
      const start = reads[0]?.time ?? 0;
      const setAt = (index: number) =>
        [...'ABCD'].filter((epc) =>
          reads.some((own) => own.epc === epc && Math.floor((own.time - start) / 25) === index),
        );
      const count = Math.floor(((reads.at(-1)?.time ?? 0) - start) / 25);
      const expected = Array.from({ length: count }, (_, index) => {
        const [now, before] = [setAt(index), setAt(index - 1)];
        return [now, now.filter((epc) => !before.includes(epc)), before.filter((epc) => !now.includes(epc))];
      });
      const actual = cyclesOf(reads, { periodMs: 25, maxIdleCycles: 1000 })
        .filter(({ partial }) => !partial)
        .map((cycle) =>
          [cycle.current, cycle.additions, cycle.deletions].map((tags) => [...epcs(tags)].sort()),
        );
      expect(actual).toEqual(expected);
    }),
    seeded,
  );
});

it('always reports a current set that its additions and deletions add up to', () => {
  fc.assert(
    fc.property(histories, fc.integer({ min: 1, max: 4 }), (events, maxTags) => {
      const set = new Set<string>();
      for (const cycle of cyclesOf(events, { stableMs: 20, maxIdleCycles: 0, maxTags })) {
        for (const { epc } of cycle.deletions) expect(set.delete(epc)).toBe(true);
        for (const { epc } of cycle.additions) set.add(epc);
        expect([...set].join('')).toBe(epcs(cycle.current));
      }
    }),
    seeded,
  );
});

it('refuses a cycle that cannot end', () => {
  expect(() => eventCycles({})).toThrow(invalid('periodMs, stableMs'));
  expect(() => eventCycles({ periodMs: 0 })).toThrow(invalid('periodMs'));
});
