import type { InventoryEvent, TagRead } from '@rxfid/codec';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { atOnce, histories, invalid, listenedMs, marbles, read, seeded } from '../keyed/streams.fixture.js';
import { dedupe } from './dedupe.js';

const show = ({ epc }: TagRead) => epc;

it('passes a tag once in each window, and again exactly at its edge', () => {
  marbles({
    input: 'a-a-ab-a-a-----a-|',
    output: 'a---ab---a-----a-|',
    operator: dedupe({ windowMs: 4 }),
    show,
  });
});

it('stays quiet for as long as a tag keeps being read', () => {
  const operator = dedupe<TagRead>({ windowMs: 4, mode: 'quiet' });
  marbles({ input: 'a-a-ab-a-a-----a-|', output: 'a----b---------a-|', operator, show });
  marbles({ input: 'a--a---a|', output: 'a------a|', operator, show });
});

it('passes the very objects that it was given', () => {
  const first = read('A', 0);
  expect(atOnce([first], dedupe({ windowMs: 4 }))[0]).toBe(first);
});

it('evicts the tag that was read longest ago, whose next read then passes', () => {
  const reads = ['A', 'B', 'A', 'C', 'A', 'B'].map((epc, time) => read(epc, time));
  expect(atOnce(reads, dedupe({ windowMs: 100, mode: 'quiet', maxTags: 2 })).map(show)).toEqual([...'ABCB']);
});

it('agrees with a search of the reads that passed', () => {
  fc.assert(
    fc.property(histories, (events) => {
      const passed: InventoryEvent[] = [];
      for (const event of events) {
        const hides = (earlier: InventoryEvent) =>
          event.type === 'read' && earlier.type === 'read' && earlier.epc === event.epc;
        if (!passed.some((earlier) => hides(earlier) && event.time - earlier.time < 50)) passed.push(event);
      }
      expect(atOnce(events, dedupe({ windowMs: 50 }))).toEqual(passed);
    }),
    seeded,
  );
});

it('agrees, when quiet, with a count of the time that the last reader listened in vain', () => {
  fc.assert(
    fc.property(histories, (events) => {
      const expected = events.filter((event, index) => {
        if (event.type !== 'read') return true;
        const last = events.slice(0, index).findLast((other) => 'epc' in other && other.epc === event.epc);
        return last === undefined || listenedMs(events, last.reader, last.time, event.time) >= 50;
      });
      expect(atOnce(events, dedupe({ windowMs: 50, mode: 'quiet' }))).toEqual(expected);
    }),
    seeded,
  );
});

it.each([
  [{}, 'windowMs'],
  [{ windowMs: 0 }, 'windowMs'],
  [{ windowMs: NaN }, 'windowMs'],
  [{ windowMs: '2s' }, 'windowMs'],
  [{ windowMs: 5, mode: 'silent' }, 'mode'],
  [2000, 'windowMs'],
  [undefined, 'windowMs'],
])('refuses %j', (options, field) => {
  expect(() => dedupe(options as never)).toThrow(invalid(field));
});
