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
  missing,
  paused,
  read,
  readsOf,
  seeded,
} from '../keyed/streams.fixture.js';
import { doorway } from './doorway.js';
import type { DoorwayOptions } from './doorway.js';

const door = { outside: 1, inside: 2 };

const crossings = (events: InventoryEvent[], options: DoorwayOptions = door) =>
  atOnce(events, doorway(options)).filter((event) => event.type === 'crossed');

/** The directions of a tag that is read every 100 ms, at the antenna of each digit. */
function directions(path: string): string[] {
  const reads = [...path].flatMap((at, step) => (at === '-' ? [] : read('A', step * 100, { antenna: +at })));
  return crossings(reads).map(({ direction }) => direction);
}

it('judges a passage when the first side has lost the tag', () => {
  marbles({
    input: '1-1-212-2-2-2--|',
    output: '---------I-----|',
    reads: { 1: { epc: 'A', antenna: 1, rssi: 20 }, 2: { epc: 'A', antenna: 2, rssi: 20 } },
    operator: doorway({ ...door, quietMs: 4 }),
    show: ({ direction }) => direction,
    values: { I: 'in' },
  });
});

it.each([
  ['a walk in', '11112222', ['in']],
  ['a walk out', '22221111', ['out']],
  ['overlapping fields that mislead at both ends', '2111112121222221', ['in']],
  ['a tag that only comes near', '1111111', []],
  ['a tag that turns back', '1111222111111', []],
  ['a stray read across the door', `1111112${'1'.repeat(30)}`, []],
  ['a stay inside and a walk back', `1111${'2'.repeat(30)}1111`, ['in', 'out']],
  ['a blind stretch between the sides', `111${'-'.repeat(30)}222`, ['in']],
  ['a stray read after a blind stretch', `111${'-'.repeat(30)}211111`, []],
  ['two visits that are too far apart', `111${'-'.repeat(50)}222`, []],
  ['an antenna of another door', '333111333222333', ['in']],
])('understands %s', (_case, path, expected) => {
  expect(directions(path)).toEqual(expected);
});

it('goes by signal strength when both sides hear the tag throughout', () => {
  const reads = Array.from({ length: 20 }, (_, step) => [
    read('A', step * 100, { antenna: 2, rssi: 8 + step }),
    read('A', step * 100 + 50, { antenna: 1, rssi: 27 - step }),
  ]);
  expect(crossings(reads.flat())).toMatchObject([{ direction: 'in' }]);
});

it('takes whole readers and lists as sides', () => {
  const sides = { outside: { reader: 'yard' }, inside: [{ reader: 'hall', antenna: 3 }] };
  const reads = [read('A', 0, { reader: 'hall', antenna: 3 }), read('A', 500, { reader: 'yard' })];
  expect(crossings(reads, sides)).toStrictEqual([
    { type: 'crossed', epc: 'A', pc: '3000', time: 1500, direction: 'out', reader: 'yard' },
  ]);
});

it('remembers the first side through a gap', () => {
  const events = [read('A', 0, { antenna: 1 }), paused(100), gap(60_100, 60_000)];
  expect(crossings([...events, read('A', 60_500, { antenna: 2 }), empty(70_000)])).toMatchObject([
    { direction: 'in', time: 61_500 },
  ]);
});

it('agrees with a list of side changes when each stay is long and clean', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom('1', '2'), fc.integer({ min: 12, max: 30 }))), (stays) => {
      const changes = stays.filter(([side], index) => index > 0 && side !== stays[index - 1]![0]);
      const path = stays.map(([side, length]) => side.repeat(length)).join('');
      expect(directions(path)).toEqual(changes.map(([side]) => (side === '2' ? 'in' : 'out')));
    }),
    seeded,
  );
});

it('gives opposite directions when the sides are swapped', () => {
  fc.assert(
    fc.property(histories.map(readsOf), (reads) => {
      const slow = reads.map((own) => ({ ...own, time: own.time * 10 }));
      const mirrored = crossings(slow, { outside: 2, inside: 1 });
      const flipped = mirrored.map((event) => ({
        ...event,
        direction: event.direction === 'in' ? 'out' : 'in',
      }));
      expect(flipped).toEqual(crossings(slow));
    }),
    seeded,
  );
});

it('fails on a read whose side cannot be told', () => {
  expect(() => crossings([read('A', 0)])).toThrow(missing('antennas'));
});

it.each([
  [{ inside: 2 }, 'outside'],
  [{ outside: 1, inside: [] }, 'inside'],
  [{ outside: 1, inside: '2' }, 'inside'],
  [{ outside: null, inside: 2 }, 'outside'],
  [{ outside: [1, 2], inside: 2 }, 'share'],
  [{ outside: { reader: 'hall' }, inside: { reader: 'hall', antenna: 2 } }, 'share'],
  [{ ...door, key: 'epc-antenna' }, 'key'],
])('refuses %j', (options, field) => {
  expect(() => doorway(options as never)).toThrow(invalid(field));
});
