import { createVirtualTime } from '@rxfid/simulator';
import fc from 'fast-check';
import { copyFileSync, statSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { concat, firstValueFrom, of, Subject, tap, throwError } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { hashOf } from './event-table.js';
import {
  allOf,
  change,
  collect,
  epcOf,
  eventsOf,
  numbered,
  openLog,
  storePath,
  until,
} from './log.fixture.js';

const acknowledged = () => tap((batch) => batch.acknowledge());

describe('appending', () => {
  it('gives back any JSON, in order and with the same ids, after reopening', async () => {
    const path = storePath();
    const events = [...numbered(1234), { type: 'note', time: 0.5, text: 'é\0\ud800\n"', list: [{}, null] }];
    const log = await openLog(path);
    await log.append(events);
    const before = await allOf(log);
    await log.close();
    expect(eventsOf(before)).toEqual(events);
    expect(await allOf(await openLog(path))).toEqual(before);
  });

  it('shows an event to nobody until it is on disk', async () => {
    const scheduler = createVirtualTime();
    const log = await openLog(storePath(), { scheduler });
    const source = new Subject();
    const appending = log.append(source);
    source.next(change('arrived', 1, 5));
    expect([await log.history(), log.presentTags(), log.status().unwritten]).toEqual([[], [], 1]);
    await scheduler.advance(20);
    expect([(await log.history()).length, log.presentTags().length, log.status().unwritten]).toEqual([
      1, 1, 0,
    ]);
    await log.close();
    await appending;
  });

  it('stores what came before an error', async () => {
    const log = await openLog();
    const failing = concat(
      of(...numbered(2)),
      throwError(() => new Error('broken')),
    );
    await expect(log.append(failing)).rejects.toThrow('broken');
    expect(log.status().events).toBe(2);
  });

  it.each([
    [{ type: 'note' }, /type, and a time/],
    [null, /type, and a time/],
    [{ type: 'arrived', time: 1 }, /without an epc/],
    [{ type: 'note', time: 1, big: 1n }, /as JSON/],
    [{ type: 'note', time: 1, text: '€'.repeat(22_000) }, /more than 65536 bytes/],
  ])('refuses a bad event (%#), and goes on working', async (event, message) => {
    const log = await openLog();
    await expect(log.append([event])).rejects.toMatchObject({ code: 'invalid-event', message });
    await log.append(numbered(1));
    expect(log.status().events).toBe(1);
  });

  it('repeats no id after a backup is restored', async () => {
    const [path, backup] = [storePath(), storePath()];
    const log = await openLog(path);
    await log.append(numbered(3));
    await log.close();
    copyFileSync(path, backup);
    const ids = [];
    for (const file of [path, backup]) {
      const again = await openLog(file);
      await again.append(numbered(1));
      ids.push((await allOf(again)).map(({ id }) => id));
    }
    expect(ids[1].slice(0, 3)).toEqual(ids[0].slice(0, 3));
    expect(ids[1][3]).not.toBe(ids[0][3]);
  });

  it('fails clearly once closed', async () => {
    const log = await openLog();
    await log.close();
    for (const call of [log.append([]), log.history(), firstValueFrom(log.read('erp'))])
      await expect(call).rejects.toMatchObject({ code: 'closed' });
  });
});

describe('cursors', () => {
  it('gives no second batch until the first is acknowledged, and resumes there after reopening', async () => {
    const path = storePath();
    const log = await openLog(path);
    await log.append(numbered(25));
    const batches = collect(log.read('erp', { maxBatchSize: 10 }));
    await until(() => expect(batches).toHaveLength(1));
    await log.append(numbered(1, 25));
    await setImmediate();
    expect(batches).toHaveLength(1);
    batches[0].acknowledge();
    await until(() => expect(batches).toHaveLength(2));
    batches[0].acknowledge();
    expect(log.status().cursors).toMatchObject([{ name: 'erp', backlog: 16, lost: 0 }]);
    await log.close();

    const again = await openLog(path);
    expect((await firstValueFrom(again.read('erp', { maxBatchSize: 10 }))).events).toEqual(batches[1].events);
    expect((await firstValueFrom(again.read('other'))).events).toHaveLength(26);
  });

  it('skips other types, can start at the next event, and allows one reader of a name', async () => {
    const log = await openLog();
    await log.append([change('arrived', 1, 1)]);
    const batches = collect(log.read('erp', { start: 'next', types: ['arrived'] }).pipe(acknowledged()));
    await expect(firstValueFrom(log.read('erp'))).rejects.toThrow(/already being read/);
    await log.append([...numbered(300), change('arrived', 2, 2), ...numbered(300)]);
    await until(() => expect(log.status().cursors[0].backlog).toBe(0));
    expect(batches.map(({ events }) => eventsOf(events))).toEqual([[change('arrived', 2, 2)]]);
  });

  it('fills a batch from among many events of other types', async () => {
    const log = await openLog();
    await log.append([1, 2, 3].flatMap((tag) => [...numbered(4000), change('arrived', tag, tag)]));
    const batches = collect(log.read('erp', { types: ['arrived'] }).pipe(acknowledged()));
    await until(() => expect(batches.map(({ events }) => events.length)).toEqual([2, 1]));
  });

  it("follows from now, from an id, or from the start when the id is another store's", async () => {
    const log = await openLog();
    await log.append(numbered(3));
    const [, second] = await allOf(log);
    const firstBatch = async (after) => eventsOf((await firstValueFrom(log.follow({ after }))).events);
    expect(await firstBatch(second.id)).toEqual(numbered(1, 2));
    expect(await firstBatch('0123456789abcdef-2')).toEqual(numbered(3));
    expect(await firstBatch('0123456789abcdef-99')).toEqual(numbered(3));
    const fresh = firstBatch(undefined);
    await log.append(numbered(1, 3));
    expect(await fresh).toEqual(numbered(1, 3));
  });
});

describe('retention', () => {
  it('deletes by age, reports exactly what a cursor missed, and keeps the present tags', async () => {
    const [scheduler, path] = [createVirtualTime(), storePath()];
    const log = await openLog(path, { scheduler, maxAgeMs: 3_600_000 });
    await log.append([change('arrived', 1, 0), ...numbered(11_999)]);
    const held = collect(log.read('erp'));
    await until(() => expect(held).toHaveLength(1));
    await scheduler.advance(3_000_000);
    await log.append(numbered(5));
    await scheduler.advance(700_000);
    expect(log.status()).toMatchObject({ events: 5, cursors: [{ lost: 11_900, backlog: 105 }] });
    await log.close();

    // The batch that was held was never acknowledged, so it is lost too.
    const again = await openLog(path, { scheduler, maxAgeMs: 3_600_000 });
    const health = collect(again.health);
    const batches = collect(again.read('erp').pipe(acknowledged()));
    await until(() => expect(batches).toMatchObject([{ lost: 12_000, events: { length: 5 } }]));
    expect(health).toMatchObject([
      { type: 'events-lost', reason: 'retention', output: 'erp', count: 12_000 },
    ]);
    await scheduler.advance(20);
    expect(eventsOf(await again.history({ limit: 1 }))).toEqual(health);
    expect(again.status().cursors[0].lost).toBe(12_000);
    expect(again.presentTags()).toEqual([{ epc: epcOf(1), pc: '3000', since: 0 }]);
  });

  it('holds the file near its size, keeping the newest events', async () => {
    const path = storePath();
    const log = await openLog(path, { maxBytes: 4 * 2 ** 20 });
    await log.append(numbered(30_000, 0, { text: 'x'.repeat(100) }));
    const kept = eventsOf(await allOf(log));
    await log.close();
    expect(kept.length).toBeGreaterThan(16_000);
    expect(kept.map(({ time }) => time)).toEqual(kept.map((_, at) => 30_000 - kept.length + at));
    expect(statSync(path).size).toBeLessThan(1.25 * 4 * 2 ** 20);
  });

  it('goes on counting after every event has been deleted', async () => {
    const [scheduler, path] = [createVirtualTime(), storePath()];
    const log = await openLog(path, { scheduler, maxAgeMs: 1000 });
    await log.append(numbered(3));
    await scheduler.advance(61_000);
    expect(log.status().events).toBe(0);
    await log.close();
    const again = await openLog(path);
    await again.append(numbered(1));
    expect((await again.history())[0].id).toMatch(/-4$/);
  });
});

it('tells apart two tags that share a place in the index', async () => {
  const byHash = new Map();
  let tag = 0;
  while (!byHash.has(hashOf(epcOf(++tag)))) byHash.set(hashOf(epcOf(tag)), tag);
  const log = await openLog();
  await log.append([change('seen', tag, 1), change('seen', byHash.get(hashOf(epcOf(tag))), 2)]);
  expect(eventsOf(await log.history({ epc: epcOf(tag) }))).toEqual([change('seen', tag, 1)]);
});

it('finds by tag, time, reader and type what a plain filter finds', async () => {
  const log = await openLog();
  // The clock is set back half-way, and the events fill several blocks, one of them with reads alone.
  await log.append(
    Array.from({ length: 9000 }, (_, at) =>
      change(
        at % 3 || (at > 4000 && at < 8500) ? 'read' : 'seen',
        0xa0 + (at % 7),
        at < 5000 ? at : at - 3000,
        { reader: `r${at % 2}` },
      ),
    ),
  );
  const all = await allOf(log);
  const query = fc.record(
    {
      epc: fc.integer({ min: 0xa0, max: 0xa8 }).map((tag) => epcOf(tag).toLowerCase()),
      reader: fc.constantFrom('r0', 'r1'),
      types: fc.constantFrom(['read'], ['seen', 'none']),
      from: fc.nat(6500),
      to: fc.nat(6500),
      order: fc.constantFrom('newest', 'oldest'),
      after: fc.nat(8999).map((at) => all[at].id),
      limit: fc.integer({ min: 1, max: 1000 }),
    },
    { requiredKeys: [] },
  );
  const matchesFilter = async (given) => {
    const { epc, reader, types, from = 0, to = Infinity, order, after, limit = 100 } = given;
    const ordered = order === 'oldest' ? all : all.toReversed();
    const expected = ordered
      .slice(ordered.findIndex(({ id }) => id === after) + 1)
      .filter(
        ({ event }) =>
          event.epc === (epc?.toUpperCase() ?? event.epc) && event.reader === (reader ?? event.reader),
      )
      .filter(({ event }) => (types?.includes(event.type) ?? true) && event.time >= from && event.time < to);
    const ids = (stored) => stored.map(({ id }) => id).join();
    expect(ids(await log.history({ ...given }))).toBe(ids(expected.slice(0, limit)));
  };
  await fc.assert(fc.asyncProperty(query, matchesFilter), { seed: 15, numRuns: 150 });
});

it('keeps the present tags as its events leave them, through any commits, deletions and restarts', async () => {
  const step = fc.tuple(
    fc.constantFrom('arrived', 'moved', 'departed'),
    fc.nat(4),
    fc.integer({ min: 1, max: 4 }),
  );
  const commits = fc.array(
    fc.record({ steps: fc.array(step), waitMs: fc.nat(1500), restarts: fc.boolean() }),
  );
  const matchesModel = async (story) => {
    const [path, scheduler] = [storePath(), createVirtualTime()];
    const open = () => openLog(path, { scheduler, maxAgeMs: 1000 });
    let log = await open();
    const model = new Map();
    let time = 0;
    for (const { steps, waitMs, restarts } of story) {
      const events = steps.map(([type, tag, antenna]) => change(type, tag, ++time, { antenna, reader: 'a' }));
      for (const { type, time: since, ...tag } of events) {
        if (type === 'departed') model.delete(tag.epc);
        else model.set(tag.epc, { ...tag, since: model.get(tag.epc)?.since ?? since });
      }
      await log.append(events);
      await scheduler.advance(waitMs);
      if (restarts) log = await log.close().then(open);
      expect(log.presentTags()).toEqual([...model.values()]);
    }
    await log.close();
  };
  await fc.assert(fc.asyncProperty(commits, matchesModel), { seed: 15, numRuns: 30 });
});

it('has the same tags after a restart when the list was saved part of the way through', async () => {
  const path = storePath();
  const log = await openLog(path);
  await log.append([change('arrived', 1, 1), change('arrived', 2, 2), ...numbered(55_000)]);
  await log.append([change('departed', 1, 3), change('moved', 2, 4, { antenna: 3 })]);
  expect(log.store.database.value('SELECT position FROM present')).toBe(50_000);
  await log.close();
  expect((await openLog(path)).presentTags()).toEqual([{ epc: epcOf(2), pc: '3000', since: 2, antenna: 3 }]);
});
