import fc from 'fast-check';
import { concat, of, throwError } from 'rxjs';
import { expect, it } from 'vitest';
import { atOnce, histories, invalid, marbles, read, readsOf, seeded } from '../keyed/streams.fixture.js';
import { sightings } from './sightings.js';
import { statsOf, windowsOf } from './windows.fixture.js';

it('closes each window on time, and flushes on completion', () => {
  marbles({
    input: 'a-ab----a-|',
    output: '----A--B--(C|)',
    operator: sightings({ windowMs: 4 }),
    show: ({ epc, count, time }) => [epc, count, time],
    values: { A: ['a', 2, 4], B: ['b', 1, 7], C: ['a', 1, 12] },
  });
});

it("puts a read on a window's edge into the next", () => {
  const reads = [read('A', 0), read('A', 3), read('A', 4)];
  expect(atOnce(reads, sightings({ windowMs: 4 })).map(({ count }) => count)).toEqual([2, 1]);
});

it('gives up what it holds before it passes on an error', () => {
  const seen: unknown[] = [];
  concat(
    of(read('A', 0)),
    throwError(() => 'unplugged'),
  )
    .pipe(sightings({ windowMs: 4 }))
    .subscribe({ next: ({ epc }) => seen.push(epc), error: (error) => seen.push(error) });
  expect(seen).toEqual(['A', 'unplugged']);
});

it('leaves out what the reads do not give', () => {
  const seen = { count: 1, firstSeen: 0, lastSeen: 0, read: read('A', 0) };
  expect(atOnce([read('A', 0)], sightings({ windowMs: 4 }))).toStrictEqual([
    { type: 'sighting', epc: 'A', pc: '3000', time: 4, ...seen },
  ]);
});

it("closes an evicted tag's window early, and says so", () => {
  const [first] = atOnce([read('A', 0), read('B', 1)], sightings({ windowMs: 4, maxTags: 1 }));
  expect(first).toMatchObject({ epc: 'A', time: 1, evicted: true });
});

it('agrees with cutting a list into windows', () => {
  fc.assert(
    fc.property(histories.map(readsOf), (reads) => {
      const expected = windowsOf(reads, 50).map((window) => {
        const stats = statsOf(window);
        const strongest = window.find(({ rssi }) => rssi === stats.peakRssi)!;
        const { epc, pc, antenna, reader } = strongest;
        const time = stats.firstSeen + 50;
        return { type: 'sighting', epc, pc, antenna, reader, time, ...stats, read: strongest };
      });
      expect(atOnce(reads, sightings({ windowMs: 50 }))).toEqual(expected);
    }),
    seeded,
  );
});

it('refuses a bad window', () => {
  expect(() => sightings({ windowMs: -1 })).toThrow(invalid('windowMs'));
});
