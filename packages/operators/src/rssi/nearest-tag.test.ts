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
import { nearestTag } from './nearest-tag.js';
import type { NearestEvent } from './nearest-tag.js';

const desk = {
  reads: { a: { rssi: 15 }, n: { rssi: 18 }, b: { rssi: 25 } },
  operator: nearestTag({ holdMs: 2, lostAfterMs: 4 }),
  show: (event: NearestEvent) => event.read?.epc ?? '0',
};

it.each([
  ['changes to a stronger tag after the hold', 'a-a-abab-b-----|', '--a----b-----0-|'],
  ['ignores a tag that is ahead by no more than the margin', 'a-ananana|', '--a------|'],
  ['ignores a stronger tag that only flashes by', 'a-abba-a-a|', '--a-------|'],
  ['picks the strongest of tags that come together', 'ababab|', '---b--|'],
  ['gives no turn to tags that leave with the nearest', 'bababa------|', '--b-----0---|'],
])('%s', (_case, input, output) => {
  marbles({ ...desk, input, output });
});

it('falls back at once on a tag that is still being read', () => {
  const operator = nearestTag({ holdMs: 2, lostAfterMs: 6 });
  marbles({ ...desk, operator, input: 'babaaaaaaaa|', output: '--b-----a--|' });
});

it('keeps the nearest tag through a gap', () => {
  const events: InventoryEvent[] = [read('A', 0, { rssi: 9 }), paused(400), gap(5400, 5000), empty(9000)];
  const changes = atOnce(events, nearestTag({ holdMs: 0 })).filter(({ type }) => type === 'nearest');
  expect(changes.map(({ time }) => time)).toEqual([0, 6000]);
});

it('with steady levels and no margin or hold, follows the strongest tag so far', () => {
  fc.assert(
    fc.property(histories.map(readsOf), (noisy) => {
      const reads = noisy.map((own) => ({ ...own, rssi: noisy.find(({ epc }) => epc === own.epc)!.rssi! }));
      const records = reads.filter((own, index) =>
        reads.slice(0, index).every(({ rssi }) => rssi < own.rssi),
      );
      const changes = atOnce(reads, nearestTag({ marginDb: 0, holdMs: 0, lostAfterMs: 1e6 }));
      expect(changes.map((change) => change.read)).toEqual(records);
    }),
    seeded,
  );
});

it('never repeats itself, and names only tags that are still in the field', () => {
  fc.assert(
    fc.property(histories.map(readsOf), (reads) => {
      const changes = atOnce(reads, nearestTag({ holdMs: 10, lostAfterMs: 50 }));
      changes.forEach((change, index) => {
        expect(change.read?.epc).not.toBe(changes[index - 1]?.read?.epc);
        expect(change.time - (change.read ?? change).time).toBeLessThan(50);
      });
    }),
    seeded,
  );
});

it('fails on a read with no RSSI, and refuses bad options', () => {
  expect(() => atOnce([read('A', 0)], nearestTag())).toThrow(missing('rssi'));
  expect(() => nearestTag({ marginDb: -1 })).toThrow(invalid('marginDb'));
});
