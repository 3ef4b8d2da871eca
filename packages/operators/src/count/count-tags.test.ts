import type { InventoryEvent } from '@rxfid/codec';
import { connect } from '@rxfid/reader';
import { createSimulator, createVirtualTime } from '@rxfid/simulator';
import { concat, from, lastValueFrom, throwError } from 'rxjs';
import { expect, it } from 'vitest';
import { inventory } from '../inventory/index.js';
import { crowdReads, tagsNamed } from '../keyed/crowd.fixture.js';
import { atOnce, empty, gap, invalid, noTimers, paused, read, started } from '../keyed/streams.fixture.js';
import { countTags } from './count-tags.js';
import type { CountOptions } from './options.js';

const reports = (events: InventoryEvent[], options?: CountOptions) =>
  atOnce(events, countTags({ scheduler: noTimers, ...options })).filter((event) => event.type === 'count');

const last = (events: InventoryEvent[], options?: CountOptions) => reports(events, options).at(-1)!;

const inOrder = (...lists: InventoryEvent[][]) => lists.flat().sort((one, other) => one.time - other.time);

it.each([0, 1, 60])('counts %d tags on a reader, and stops the radio', async (count) => {
  const scheduler = createVirtualTime();
  const simulator = createSimulator({ scene: { crowds: count > 0 ? [{ count }] : [] }, scheduler });
  const reader = await scheduler.run(connect(simulator, { scheduler }));
  const report = await scheduler.run(lastValueFrom(inventory(reader).events.pipe(countTags({ scheduler }))));
  expect(report).toMatchObject({ type: 'count', final: true, complete: true, count, unread: 0 });
  await scheduler.advance(1000);
  const { reads } = reader.counters();
  await scheduler.advance(1000);
  expect(reader.counters().reads).toBe(reads);
  await scheduler.run(reader.close());
});

it('ends, without vouching for it, when plain reads of an empty field say nothing at all', async () => {
  const scheduler = createVirtualTime();
  const reader = await scheduler.run(connect(createSimulator({ scene: {}, scheduler }), { scheduler }));
  const time = scheduler.now() + 7000;
  const report = await scheduler.run(lastValueFrom(inventory(reader).pipe(countTags({ scheduler }))));
  expect(report).toEqual({
    type: 'count',
    time,
    final: true,
    complete: false,
    count: 0,
    reads: 0,
    elapsedMs: 0,
    tags: [],
  });
  await scheduler.run(reader.close());
});

it('reports progress at the pace that was asked for, and only the last report is final', () => {
  const all = reports(crowdReads(['A', 'B'], 0, 60_000), { progressMs: 1000 });
  expect(all.map(({ time }) => Math.round(time / 1000))).toEqual([1, 2, 3, 4, 5]);
  expect(all.map(({ final, complete }) => [final, complete]).slice(-2)).toEqual([
    [false, false],
    [true, true],
  ]);
  expect(reports(crowdReads(['A', 'B'], 0, 60_000), { progressMs: Infinity })).toHaveLength(1);
});

it('estimates the size of a crowd long before it has been read', () => {
  const early = reports(crowdReads(tagsNamed('P', 1000), 0, 30_000, { seed: 1 })).find(
    ({ unread }) => unread,
  )!;
  expect(early.count).toBeLessThan(800);
  expect(Math.abs(early.count + early.unread! - 1000)).toBeLessThan(100);
});

it('is not misled by a reader that reads one part of a crowd again and again before the next', () => {
  const parts = Array.from({ length: 100 }, (_, turn) =>
    crowdReads(tagsNamed(`P${turn % 5}-`, 8), turn * 1000, turn * 1000 + 1000),
  );
  expect(last(parts.flat())).toMatchObject({ complete: true, count: 40 });
});

it('goes on for longer when a tag is read rarely, and so finds another like it', () => {
  const weak = Array.from({ length: 40 }, (_, index) => read('Weak', 1500 + 2000 * index));
  const weaker = Array.from({ length: 30 }, (_, index) => read('Weaker', 12_000 + 3000 * index));
  const strong = crowdReads(['A', 'B'], 0, 90_000);
  expect(last(inOrder(strong, weaker))).toMatchObject({ complete: true, count: 2 });
  expect(last(inOrder(strong, weak, weaker))).toMatchObject({ complete: true, count: 4 });
});

it('gives up, without calling itself complete, when a tag was read once and never again', () => {
  const report = last([read('Passing', 0), ...crowdReads(['A', 'B'], 0, 300_000)]);
  expect(report).toMatchObject({ final: true, complete: false, count: 3 });
  expect(report.elapsedMs).toBeLessThan(30_000);
});

it('does not count a gap as time spent looking', () => {
  const events = [started(0), paused(1000), gap(61_000, 60_000), empty(99_000)];
  expect(last(events)).toMatchObject({ complete: true, count: 0, time: 65_000 });
});

it('is not complete while one of its readers is down, and gives up on it', () => {
  const dock = crowdReads(['A'], 0, 90_000, { fields: () => ({ reader: 'dock' }) });
  const report = last([started(0, 'door'), paused(0, 'door'), ...dock]);
  expect(report).toMatchObject({ final: true, complete: false });
  expect(report.elapsedMs).toBeLessThan(30_000);
});

it('keeps to maxDurationMs, minDurationMs and confirmMs', () => {
  const reads = crowdReads(['A', 'B'], 0, 60_000);
  expect(last(reads, { maxDurationMs: 1000 })).toMatchObject({ complete: false, elapsedMs: 1000 });
  expect(last(reads, { minDurationMs: 30_000 })).toMatchObject({ complete: true, elapsedMs: 30_000 });
  expect(last(reads, { minDurationMs: 0, confirmMs: 0 }).elapsedMs).toBeLessThan(2500);
});

it('can keep counting, and is then complete again after each new tag', () => {
  const events = [...crowdReads(['A'], 0, 10_000), ...crowdReads(['A', 'B'], 10_000, 40_000)];
  const states = reports(events, { keepCounting: true }).map(({ count, complete }) => `${count} ${complete}`);
  expect([...new Set(states)]).toEqual(['1 false', '1 true', '2 false', '2 true']);
});

it('does bounded work across a leap in time', () => {
  expect(reports([read('A', 0), read('A', 1e12)], { keepCounting: true }).length).toBeLessThan(10);
});

it('lists each tag at the place of its strongest read', () => {
  const reads = [9, 20, 11].map((rssi, index) => read('A', index, { rssi, antenna: index + 1 }));
  expect(last(reads).tags).toStrictEqual([{ epc: 'A', pc: '3000', antenna: 2 }]);
});

it('gives its last report before the error of its source', () => {
  const seen: unknown[] = [];
  concat(
    from([read('A', 0)]),
    throwError(() => 'lost'),
  )
    .pipe(countTags())
    .subscribe({ next: (report) => seen.push(report), error: (error) => seen.push(error) });
  expect(seen).toMatchObject([{ final: true, complete: false, count: 1 }, 'lost']);
});

it('fails rather than hold more than maxTags', () => {
  expect(() => reports([read('A', 0), read('B', 1)], { maxTags: 1 })).toThrow(
    expect.objectContaining({ code: 'overflow' }),
  );
});

it.each([
  [{ progressMs: 0 }, 'progressMs'],
  [{ maxDurationMs: '5s' }, 'maxDurationMs'],
  [{ keepCounting: 1 }, 'keepCounting'],
  [{ durationMs: 5 }, 'durationMs'],
])('refuses %j', (options, field) => {
  expect(() => countTags(options as CountOptions)).toThrow(invalid(field));
});
