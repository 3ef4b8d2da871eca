import type { InventoryEvent } from '@rxfid/codec';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { eventCycles } from '../cycles/index.js';
import { dedupe } from '../dedup/index.js';
import { presence } from '../presence/index.js';
import { atOnce, empty, histories, missing, paced, read, seeded } from '../keyed/streams.fixture.js';

const HOUR = 3_600_000;

/** A read every 100 ms from `start` up to `end`. */
const steadily = (epc: string, start: number, end: number, reader?: string) =>
  Array.from({ length: (end - start) / 100 }, (_, step) => read(epc, start + step * 100, { reader }));

const story = (events: InventoryEvent[]) =>
  atOnce(events, presence({ departAfterMs: 2000 })).flatMap((event) =>
    'epc' in event ? `${event.epc} ${event.type} ${event.time}` : [],
  );

describe('a clock that is set back', () => {
  it('does not hold dedupe shut until it has caught up', () => {
    const reads = [...steadily('A', HOUR, HOUR + 600), ...steadily('A', 0, 2000)];
    expect(atOnce(reads, dedupe({ windowMs: 1000 })).map(({ time }) => time)).toEqual([HOUR, 500, 1500]);
  });

  it('lets tags depart on time, stamped by the corrected clock', () => {
    const events = [read('A', HOUR), read('B', HOUR), ...steadily('B', 0, 3000)];
    expect(story(events)).toEqual([`A arrived ${HOUR}`, `B arrived ${HOUR}`, 'A departed 2000']);
  });

  it('is not believed for one stray time', () => {
    const events = [
      ...steadily('A', HOUR, HOUR + 500),
      read('A', 7),
      ...steadily('A', HOUR + 500, HOUR + 900),
    ];
    expect(story([...events, empty(HOUR + 5000)])).toEqual([
      `A arrived ${HOUR}`,
      `A departed ${HOUR + 2800}`,
    ]);
  });
});

describe('several hosts', () => {
  const interleave = (one: InventoryEvent[], other: InventoryEvent[]) =>
    one.flatMap((event, index) => [event, other[index]!]);

  it.each([
    ['named', 'dock', 'door'],
    ['unnamed', undefined, undefined],
  ])('keep their tags when %s readers are an hour apart', (_case, dock, door) => {
    const events = interleave(steadily('A', HOUR, HOUR + 9000, dock), steadily('B', 0, 9000, door));
    expect(story(events)).toEqual([`A arrived ${HOUR}`, 'B arrived 0']);
  });

  it('follow the slower clock while the faster is silent', () => {
    const events = [read('A', HOUR, { reader: 'dock' }), ...steadily('B', 0, 3000, 'door')];
    expect(story(events).at(-1)).toBe(`A departed ${HOUR + 2000}`);
  });

  it('take a late burst from one reader for no passing of time', () => {
    const events = [
      read('B', 0, { reader: 'door' }),
      ...steadily('A', 0, 5000, 'dock'),
      ...steadily('B', 100, 5000, 'door'),
      ...steadily('A', 5000, 6000, 'dock'),
    ];
    expect(story(events).filter((line) => line.startsWith('A'))).toEqual(['A arrived 0']);
  });

  it('are limited to 10,000', () => {
    const events = Array.from({ length: 10_001 }, (_, index) => empty(0, `reader ${index}`));
    expect(story(events.slice(1))).toEqual([]);
    expect(() => story(events)).toThrow(expect.objectContaining({ code: 'overflow' }));
  });
});

it('gives the same output at any speed when times are slightly out of order', () => {
  fc.assert(
    fc.property(histories, fc.infiniteStream(fc.nat(60)), (ordered, jitter) => {
      const events = ordered.map((event) => ({ ...event, time: event.time - jitter.next().value }));
      const live = paced(events, (scheduler) => presence({ departAfterMs: 40, scheduler }));
      expect(live).toEqual(atOnce(events, presence({ departAfterMs: 40 })));
    }),
    seeded,
  );
});

it('does bounded work for any times at all', () => {
  const times = fc.array(fc.oneof(fc.nat(5000), fc.double({ min: -1e13, max: 1e13, noNaN: true })));
  fc.assert(
    fc.property(times, (anyTimes) => {
      const reads = anyTimes.map((time) => read('A', time));
      expect(atOnce(reads, eventCycles({ periodMs: 1 })).length).toBeLessThanOrEqual(13 * reads.length);
    }),
    seeded,
  );
});

it.each([undefined, NaN, Infinity, 1e300, '5', null])('refuses the time %s', (time) => {
  expect(() => story([read('A', time as number)])).toThrow(missing('time'));
});
