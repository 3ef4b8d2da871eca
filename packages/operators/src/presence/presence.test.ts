import type { InventoryEvent, TagRead } from '@rxfid/codec';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  atOnce,
  empty,
  gap,
  histories,
  invalid,
  listenedMs,
  marbles,
  paused,
  read,
  readsOf,
  seeded,
  started,
  stopped,
} from '../keyed/streams.fixture.js';
import type { PresenceEvent } from './events.js';
import { presence } from './presence.js';
import type { PresenceOptions } from './settings.js';

const changes = (events: InventoryEvent[], options?: PresenceOptions) =>
  atOnce(events, presence(options)).filter((event) => 'epc' in event);

const story = (events: InventoryEvent[], options?: PresenceOptions) =>
  changes(events, options).map(({ epc, type, time }) => `${epc} ${type} ${time}`);

/** Reads of tag A, every `everyMs` from `start` up to `end`. */
const steadily = (start: number, end: number, fields: Partial<TagRead> = {}, everyMs = 100) =>
  Array.from({ length: (end - start) / everyMs }, (_, step) => read('A', start + step * everyMs, fields));

const inOrder = (...lists: TagRead[][]) => lists.flat().sort((one, other) => one.time - other.time);

describe('arrival and departure', () => {
  it.each([
    ['departs after the silence', {}, 'a-a-----|', 'A-----D-|'],
    ["is gone for a read on the silence's edge", {}, 'a---a----|', 'A---(DA)D|'],
    ['does not depart at completion', {}, 'a-|', 'A-|'],
    ['can need a count', { arriveAfterReads: 3 }, 'aa-a-----|', '---A---D-|'],
    ['can need a duration', { arriveAfterMs: 4 }, 'aaa-a|', '----A|'],
    ['says nothing of a tag that never arrived', { arriveAfterReads: 2 }, 'a----a----|', '----------|'],
  ])('%s', (_case, options, input, output) => {
    const show = ({ type }: PresenceEvent) => type[0]!.toUpperCase();
    marbles({ input, output, show, operator: presence({ departAfterMs: 4, ...options }) });
  });

  it('gives flat events, with nothing that the reads did not give', () => {
    expect(changes([read('A', 0), read('A', 10), empty(9000)])).toStrictEqual([
      { type: 'arrived', epc: 'A', pc: '3000', time: 0 },
      { type: 'departed', epc: 'A', pc: '3000', time: 3010, firstSeen: 0, lastSeen: 10, count: 2 },
    ]);
  });

  it.each([
    [100, {}, 3000],
    [1000, {}, 4000],
    [2000, { maxDepartAfterMs: 5000 }, 5000],
    [1000, { departAfterMs: 1500 }, 1500],
  ])('waits for a tag that is read every %d ms, with %j, for %d ms', (everyMs, options, waitMs) => {
    const reads = steadily(0, 10_000, {}, everyMs);
    expect(changes([...reads, empty(99_000)], options)[1]!.time).toBe(reads.at(-1)!.time + waitMs);
  });

  it('loses its patience again once a tag is read steadily', () => {
    const events = [read('A', 0), ...steadily(2900, 60_100), empty(99_000)];
    expect(story(events)).toEqual(['A arrived 0', 'A departed 63000']);
  });

  it('lets an evicted tag depart, and says why', () => {
    expect(changes([read('A', 0), read('B', 1)], { maxTags: 1 })).toMatchObject([
      { type: 'arrived', epc: 'A' },
      { type: 'departed', epc: 'A', time: 1, evicted: true },
      { type: 'arrived', epc: 'B' },
    ]);
  });

  it('names the key when it is not the EPC', () => {
    const reads = ['E201', 'E202'].map((data) => read('A', 0, { xdata: { tid: { ok: true, data } } }));
    expect(changes(reads, { key: 'tid' }).map(({ key }) => key)).toEqual(['E201', 'E202']);
  });
});

describe('gaps', () => {
  it.each([
    ['a pause', [paused(1000), gap(61_000, 60_000)], 63_000],
    ['a stop', [stopped(1000), started(61_000)], 63_000],
    ['a stop that a read ends', [stopped(1000), read('B', 61_000)], 63_000],
    ['a lost link that was noticed late', [paused(2500), gap(61_000, 60_000)], 63_000],
    ['a gap with no pause before it', [gap(2000, 500)], 3500],
    ['a pause with a read still on its way', [paused(1000), read('A', 1005), gap(61_000, 60_000)], 64_000],
  ])('do not count %s as silence', (_case, between, departsAt) => {
    expect(story([read('A', 0), ...between, empty(99_000)], { departAfterMs: 3000 })).toContain(
      `A departed ${departsAt}`,
    );
  });

  it('freeze only the tags last seen at that reader, until another reads them', () => {
    const reads = [
      read('A', 0, { reader: 'dock' }),
      read('B', 0, { reader: 'door' }),
      read('C', 0, { reader: 'dock' }),
    ];
    const events = [
      ...reads,
      stopped(10, 'dock'),
      read('C', 50_000, { reader: 'door' }),
      empty(99_000, 'door'),
    ];
    expect(story(events).slice(3)).toEqual(['B departed 3000', 'C departed 53000']);
  });

  it('let a stop bring time forward before completion', () => {
    expect(story([read('A', 0), stopped(3000)])).toEqual(['A arrived 0', 'A departed 3000']);
  });
});

describe('moves', () => {
  const atOne = steadily(0, 1100, { antenna: 1, rssi: 20 });
  const movesIn = (reads: TagRead[], options?: PresenceOptions) =>
    changes(reads, options).filter(({ type }) => type === 'moved');

  it('need two reads at a better place', () => {
    expect(movesIn([...atOne, ...steadily(1100, 1500, { antenna: 2, rssi: 25 })])).toStrictEqual([
      { type: 'moved', epc: 'A', pc: '3000', time: 1200, antenna: 2, rssi: 25, fromAntenna: 1 },
    ]);
  });

  it('go between the same antenna of two readers', () => {
    const there = steadily(100, 300, { reader: 'door', antenna: 1, rssi: 25 });
    expect(movesIn([read('A', 0, { reader: 'dock', antenna: 1, rssi: 9 }), ...there])).toMatchObject([
      { reader: 'door', fromReader: 'dock' },
    ]);
  });

  it('are not made within the margin while the old place still hears the tag', () => {
    const both = inOrder(
      steadily(0, 9000, { antenna: 1, rssi: 20 }),
      steadily(50, 9050, { antenna: 2, rssi: 21.5 }),
    );
    expect(movesIn(both)).toEqual([]);
  });

  it('are not made by strays that are far apart', () => {
    const strays = steadily(50, 20_050, { antenna: 2, rssi: 30 }, 5000);
    expect(movesIn(inOrder(steadily(0, 20_000, { antenna: 1, rssi: 20 }), strays))).toEqual([]);
  });

  it('come when the margin has shrunk enough', () => {
    // 2 dB ahead, so 4 of the 6 dB must go: 500 ms of hold and 500 ms more after the last read at 1000.
    const options = { moveMarginDb: 6, moveHoldMs: 500, moveDecayDbPerSecond: 8 };
    const reads = [...atOne, ...steadily(1010, 3010, { antenna: 2, rssi: 22 }, 10)];
    expect(movesIn(reads, options)).toMatchObject([{ time: 2010 }]);
  });

  it('reach a far weaker place when the tag would otherwise have departed', () => {
    expect(movesIn([...atOne, ...steadily(1100, 9000, { antenna: 2, rssi: 4 })])).toMatchObject([
      { time: 4000 },
    ]);
  });

  it('go by silence alone without RSSI', () => {
    const reads = [...steadily(0, 1100, { antenna: 1 }), ...steadily(1100, 9000, { antenna: 2 })];
    expect(movesIn(reads)).toMatchObject([{ time: 3100, antenna: 2 }]);
  });

  it('do not take a gap for silence at the old place', () => {
    const after = steadily(61_000, 61_300, { antenna: 2, rssi: 15 });
    expect(story([...atOne, paused(1000), gap(61_000, 60_000), ...after])).toEqual(['A arrived 0']);
  });

  it('are not reported before arrival, which is at the best place so far', () => {
    const reads = [read('A', 0, { antenna: 1, rssi: 20 }), read('A', 9, { antenna: 2, rssi: 21 })];
    expect(changes(reads, { arriveAfterReads: 2 })).toMatchObject([{ type: 'arrived', antenna: 2 }]);
  });

  it('still come for a tag that very many readers hear', () => {
    const crowd = Array.from({ length: 40 }, (_, index) => read('A', 1000, { reader: `r${index}`, rssi: 5 }));
    const best = steadily(1100, 1300, { reader: 'best', rssi: 30 });
    expect(movesIn([...atOne, ...crowd, ...best])).toMatchObject([{ reader: 'best' }]);
  });
});

describe('against a plain model', () => {
  it('arrives and departs as a count of listened milliseconds says', () => {
    fc.assert(
      fc.property(histories, (events) => {
        const end = events.at(-1)?.time ?? 0;
        const expected = [...'ABCD'].flatMap((epc) => {
          let count = 0;
          return readsOf(events)
            .filter((own) => own.epc === epc)
            .flatMap(({ time, reader }, index, reads) => {
              const lines = ++count === 2 ? [`${epc} arrived ${time}`] : [];
              const next = reads[index + 1]?.time ?? end;
              if (listenedMs(events, reader, time, next) < 50) return lines;
              let due = time + 50;
              while (listenedMs(events, reader, time, due) < 50) due += 5;
              if (count >= 2) lines.push(`${epc} departed ${due}`);
              count = 0;
              return lines;
            });
        });
        const actual = story(events, { departAfterMs: 50, arriveAfterReads: 2 });
        expect(actual.filter((line) => !line.includes('moved')).sort()).toEqual(expected.sort());
      }),
      seeded,
    );
  });

  it('moves as means worked out afresh from all reads say', () => {
    const options = { departAfterMs: 1e6, moveMarginDb: 3.01, moveHoldMs: 20, moveDecayDbPerSecond: 70 };
    const placeOf = ({ reader, antenna }: Partial<TagRead>) => `${reader}/${antenna}`;
    fc.assert(
      fc.property(histories, (events) => {
        const reads = readsOf(events).map((own) => ({ ...own, epc: 'A' }));
        const expected: string[] = [];
        let since = 0;
        reads.forEach((own, index) => {
          const at = (place: TagRead, from = 0) =>
            reads.slice(from, index + 1).filter((other) => placeOf(other) === placeOf(place));
          const meanOf = (list: TagRead[]) => {
            const weights = list.map(({ time }) => Math.exp((time - own.time) / 2000));
            return (
              list.reduce((sum, { rssi }, n) => sum + rssi! * weights[n]!, 0) /
              weights.reduce((a, b) => a + b)
            );
          };
          const old = at(reads[since]!);
          const marginDb = 3.01 - 0.07 * Math.max(own.time - old.at(-1)!.time - 20, 0);
          if (old.includes(own) || at(own, since).length < 2 || meanOf(at(own)) - meanOf(old) <= marginDb)
            return;
          expected.push(`${placeOf(own)} ${own.time}`);
          since = index;
        });
        const actual = changes(reads, options).slice(1);
        expect(actual.map((event) => `${placeOf(event as Partial<TagRead>)} ${event.time}`)).toEqual(
          expected,
        );
      }),
      seeded,
    );
  });
});

it.each([
  [{ departAfterMs: 0 }, 'departAfterMs'],
  [{ departAfterMs: 5000, maxDepartAfterMs: 4000 }, 'maxDepartAfterMs'],
  [{ arriveAfterReads: 0 }, 'arriveAfterReads'],
  [{ moveAfterReads: 1 }, 'moveAfterReads'],
  [{ timeoutMs: 1000 }, 'timeoutMs'],
])('refuses %j', (options, field) => {
  expect(() => presence(options as PresenceOptions)).toThrow(invalid(field));
});
