import type { TagRead } from '@rxfid/codec';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  atOnce,
  histories,
  invalid,
  marbles,
  missing,
  read,
  readsOf,
  seeded,
} from '../keyed/streams.fixture.js';
import { smoothRssi } from './smooth-rssi.js';

const levels = (reads: TagRead[]) => reads.map(({ rssi }) => rssi!);

it.each([
  ['mean', [10, 11, 16, 17]],
  ['median', [10, 11, 12, 13]],
] as const)('gives the %s of the latest reads, and leaves its input alone', (method, expected) => {
  const reads = [10, 12, 26, 13].map((rssi, time) => Object.freeze(read('A', time, { rssi })));
  expect(levels(atOnce(reads, smoothRssi({ method, reads: 3 })))).toEqual(expected);
});

it('forgets a tag exactly when it has been silent for long enough', () => {
  marbles({
    input: '2-4--8|',
    output: '2-3--8|',
    reads: { 2: { epc: 'A', rssi: 2 }, 4: { epc: 'A', rssi: 4 }, 8: { epc: 'A', rssi: 8 } },
    operator: smoothRssi({ forgetAfterMs: 3 }),
    show: ({ rssi }) => String(rssi),
  });
});

it('keeps a steady level exact', () => {
  const reads = Array.from({ length: 9 }, (_, time) => read('A', time, { rssi: 21.7643 }));
  expect(atOnce(reads, smoothRssi({ reads: 7 }))).toEqual(reads);
});

it('agrees with a walk back through the reads', () => {
  fc.assert(
    fc.property(histories.map(readsOf), (reads) => {
      const expected = reads.map((own, index) => {
        const run = [own];
        for (const earlier of reads.slice(0, index).reverse()) {
          if (earlier.epc === own.epc && run.at(-1)!.time - earlier.time < 50) run.push(earlier);
        }
        const latest = levels(run.slice(0, 3));
        return expect.closeTo(latest.reduce((sum, level) => sum + level) / latest.length, 9);
      });
      expect(levels(atOnce(reads, smoothRssi({ reads: 3, forgetAfterMs: 50 })))).toEqual(expected);
    }),
    seeded,
  );
});

it('fails on a read with no RSSI, and refuses bad options', () => {
  expect(() => atOnce([read('A', 0)], smoothRssi())).toThrow(missing('rssi'));
  expect(() => smoothRssi({ reads: 0 })).toThrow(invalid('reads'));
  expect(() => smoothRssi({ method: 'mode' as never })).toThrow(invalid('method'));
});
