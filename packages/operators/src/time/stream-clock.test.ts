import type { InventoryEvent } from '@rxfid/codec';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { eventCycles } from '../cycles/index.js';
import { dedupe } from '../dedup/index.js';
import { presence } from '../presence/index.js';
import {
  atOnce,
  empty,
  gap,
  histories,
  missing,
  paced,
  paused,
  read,
  seeded,
} from '../keyed/streams.fixture.js';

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

describe('time that was skipped', () => {
  /** The same events on a wall clock that has jumped. */
  const jumped = (events: InventoryEvent[], skippedMs: number) =>
    events.map((event) => ({ ...event, time: event.time + skippedMs, skippedMs }));

  it.each([HOUR, -HOUR, 4000])('is neither silence nor part of a window, at %d ms', (jumpMs) => {
    const before = [read('A', 2 * HOUR), read('B', 2 * HOUR)];
    const after = jumped(steadily('B', 2 * HOUR + 100, 2 * HOUR + 2500), jumpMs);
    expect(story([...before, ...after]).slice(2)).toEqual([`A departed ${2 * HOUR + jumpMs + 2000}`]);
    const passed = atOnce([...before, ...after], dedupe({ windowMs: 2000 })).slice(2);
    expect(passed.map(({ time }) => time)).toEqual([2 * HOUR + jumpMs + 2000]);
  });

  it('is not taken off twice when a stall is also a gap', () => {
    const stall = [
      { ...paused(500), stalled: true },
      { ...gap(4500, 4000), stalled: true, skippedMs: 4000 },
    ] as InventoryEvent[];
    expect(story([read('A', 0), ...stall, ...jumped([empty(9000)], 4000)]).at(-1)).toBe('A departed 6000');
  });

  it('holds for a reader that joins after the step', () => {
    const dock = jumped(steadily('A', 100, 1000, 'dock'), HOUR);
    const events = [read('A', 0, { reader: 'dock' }), ...dock, read('B', HOUR + 1000, { reader: 'door' })];
    expect(story(events)).toEqual(['A arrived 0', `B arrived ${HOUR + 1000}`]);
  });

  it('leaves the stamps of a reader right when its host alone was held', () => {
    const events = [empty(0, 'dock'), ...steadily('B', 0, 4100, 'door')];
    expect(story([...events, ...jumped([read('A', 0, { reader: 'dock' })], 4000)]).at(-1)).toBe(
      'A arrived 4000',
    );
  });

  it('does not change the stamp of what fell due before it, live or all at once', () => {
    const events = [read('A', 0), ...jumped([empty(5000)], HOUR)];
    expect(story(events).at(-1)).toBe('A departed 2000');
  });
});

it('stops the clock from when a link fell silent, not from when that was noticed', () => {
  const silence = [{ ...paused(1800), silentMs: 800 }, gap(60_000, 58_200)] as InventoryEvent[];
  expect(story([read('A', 0), ...silence, empty(99_000)]).at(-1)).toBe('A departed 61000');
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
