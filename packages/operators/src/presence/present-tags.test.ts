import fc from 'fast-check';
import { pipe } from 'rxjs';
import { expect, it } from 'vitest';
import { atOnce, histories, invalid, marbles, readsOf, seeded } from '../keyed/streams.fixture.js';
import { presence } from './presence.js';
import { presentTags } from './present-tags.js';

it('gathers changes into one report, and flushes the last', () => {
  marbles({
    input: 'ab--b---c|',
    output: '--1-----2(3|)',
    values: { 1: 'ab', 2: 'b', 3: 'bc' },
    operator: pipe(presence({ departAfterMs: 6 }), presentTags({ windowMs: 2 })),
    show: ({ tags }) => tags.map(({ epc }) => epc).join(''),
  });
});

it.each(['epc', 'epc-antenna'] as const)('agrees with the last event of each tag, by %s', (key) => {
  fc.assert(
    fc.property(histories.map(readsOf), (reads) => {
      const changes = atOnce(reads, presence({ departAfterMs: 60, moveMarginDb: 0, key }));
      const reports = atOnce(changes, presentTags({ windowMs: 15 }));
      expect(reports.length > 0).toBe(reads.length > 0);
      for (const report of reports) {
        const past = changes.filter(({ time }) => time < report.time);
        const expected = past.flatMap((first, index) => {
          const later = past.slice(index).filter((own) => own.epc === first.epc && own.key === first.key);
          if (first.type !== 'arrived' || later.some(({ type }) => type === 'departed')) return [];
          const { epc, pc, antenna, reader } = later.at(-1)!;
          return { epc, pc, antenna, reader, key: first.key, since: first.time };
        });
        expect(report.tags).toEqual(expected);
      }
    }),
    seeded,
  );
});

it('refuses a bad window', () => {
  expect(() => presentTags({ windowMs: 0 })).toThrow(invalid('windowMs'));
});
