import type { InventoryEvent, TagRead } from '@rxfid/codec';
import { createVirtualTime } from '@rxfid/simulator';
import fc from 'fast-check';
import { Subject } from 'rxjs';
import { expect, it } from 'vitest';
import {
  atOnce,
  histories,
  invalid,
  listenedMs,
  marbles,
  read,
  readsOf,
  seeded,
} from '../keyed/streams.fixture.js';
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

it('evicts, when quiet, as a search for the tag that was read longest ago does', () => {
  fc.assert(
    fc.property(histories.map(readsOf), (together) => {
      // No two reads share a time, so that there is only one oldest.
      const reads = together.map((own, index) => ({ ...own, time: own.time + index }));
      let held: TagRead[] = [];
      const expected = reads.filter((own) => {
        held = held.filter(({ time }) => own.time - time < 50);
        const others = held.filter(({ epc }) => epc !== own.epc);
        const passes = others.length === held.length;
        held = [...others.slice(passes ? -1 : 0), own];
        return passes;
      });
      const operator = dedupe<TagRead>({ windowMs: 50, mode: 'quiet', maxTags: 2 });
      expect(atOnce(reads, operator)).toEqual(expected);
    }),
    seeded,
  );
});

it('ends no window while the process is held, and frees its tags once it is idle', async () => {
  const scheduler = createVirtualTime();
  const source = new Subject<TagRead>();
  const passed: number[] = [];
  source.pipe(dedupe({ windowMs: 1000, scheduler })).subscribe(({ time }) => passed.push(time));
  source.next(read('A', 0));
  await scheduler.advance(5000);
  scheduler.stall(60_000);
  await scheduler.advance(0);
  source.next(read('A', 1));
  await scheduler.advance(15_000);
  source.next(read('A', 2));
  expect(passed).toEqual([0, 2]);
});

it('accepts an unknown option that is undefined', () => {
  expect(atOnce([read('A', 0)], dedupe({ windowMs: 5, other: undefined } as never))).toHaveLength(1);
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
