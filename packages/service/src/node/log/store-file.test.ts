import { createVirtualTime } from '@rxfid/simulator';
import fc from 'fast-check';
import { copyFileSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { firstValueFrom, Subject } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { Database } from './database.js';
import { toEntry } from './entry.js';
import {
  allOf,
  change,
  collect,
  epcOf,
  eventsOf,
  numbered,
  openLog,
  presentAfter,
  scratchFolder,
  storePath,
} from './log.fixture.js';
import { WriteQueue } from './write-queue.js';

async function soundStore() {
  const path = storePath();
  const log = await openLog(path);
  await log.append(numbered(2000));
  await log.close();
  return path;
}

function runSql(path, sql) {
  const database = new Database(path);
  database.exec(`${sql}; PRAGMA wal_checkpoint(TRUNCATE)`);
  database.close();
  return readFileSync(path);
}

describe('opening', () => {
  it.each([
    ['text', () => Buffer.from('epc,name\n'.repeat(999)), 'store-damaged', /is damaged/],
    ['one byte', () => Buffer.from('x'), 'store-damaged', /is damaged/],
    ['cut short', (path) => readFileSync(path).subarray(0, 50_000), 'store-damaged', /is damaged/],
    ['a zeroed page', (path) => readFileSync(path).fill(0, 81_920, 86_016), 'store-damaged', /is damaged/],
    ['a zeroed header', (path) => readFileSync(path).fill(0, 0, 100), 'store-damaged', /is damaged/],
    ["another program's", () => runSql(storePath(), 'CREATE TABLE t (a)'), 'store-damaged', /other program/],
    [
      'newer',
      (path) => runSql(path, 'PRAGMA user_version = 2'),
      'newer-version',
      /version 2, which needs a newer/,
    ],
  ])('refuses a store that is %s, and leaves every byte', async (_name, spoil, code, message) => {
    const bytes = spoil(await soundStore());
    const path = storePath();
    writeFileSync(path, bytes);
    // The second try shows that the first let go of the lock.
    for (let tries = 0; tries < 2; tries++) {
      const error = await openLog(path).catch((caught) => caught);
      expect(error.code).toBe(code);
      expect(error.message).toMatch(message);
      expect(error.message).toContain(path);
    }
    expect(readFileSync(path).equals(bytes)).toBe(true);
  });

  it('names a missing folder, and a folder given as the store', async () => {
    await expect(openLog(join(scratchFolder(), 'none', 'site.db'))).rejects.toThrow(
      /its folder does not exist/,
    );
    await expect(openLog(scratchFolder())).rejects.toThrow(/it is a folder/);
  });

  it.skipIf(process.platform === 'win32')(
    'refuses a second opener, by any path, until the first closes',
    async () => {
      const [path, link] = [storePath(), storePath()];
      const first = await openLog(path);
      symlinkSync(path, link);
      for (const name of [path, link])
        await expect(openLog(name)).rejects.toMatchObject({ code: 'store-in-use' });
      await first.close();
      await openLog(link);
    },
  );

  it('opens a store of version 1', async () => {
    const path = storePath();
    copyFileSync(new URL('fixtures/version-1.db', import.meta.url), path);
    const log = await openLog(path, { maxAgeMs: Infinity });
    expect(log.presentTags()).toEqual([{ epc: epcOf(2), pc: '3000', since: 2, antenna: 1, reader: 'shelf' }]);
    expect(eventsOf(await log.history({ epc: epcOf(1) })).map(({ type }) => type)).toEqual([
      'departed',
      'arrived',
    ]);
    expect(log.setAsideBatches()).toMatchObject([{ output: 'erp', message: 'No.', events: { length: 1 } }]);
    expect((await firstValueFrom(log.read('erp'))).events[0].event).toMatchObject({
      type: 'arrived',
      time: 2,
    });
  });
});

describe('a full disk', () => {
  // SQLite's own limit on pages gives the same error as a full disk does.
  const limitPages = (log, pages) => log.store.database.exec(`PRAGMA max_page_count = ${pages}`);
  const bulky = (event) => ({ ...event, text: 'x'.repeat(5000) });

  async function filling(capacity) {
    const scheduler = createVirtualTime();
    const log = await openLog(storePath(), { scheduler, capacity });
    const source = new Subject();
    const appending = log.append(source);
    collect(log.read('erp'));
    source.next(change('arrived', 1, 0));
    await scheduler.advance(20);
    limitPages(log, 1);
    source.next(bulky(change('arrived', 2, 1)));
    const health = collect(log.health);
    await scheduler.advance(5000);
    return { scheduler, log, source, appending, health };
  }

  it('is reported once, changes nothing on disk, and loses nothing if space is freed in time', async () => {
    const { scheduler, log, health } = await filling(100);
    expect(health).toMatchObject([{ type: 'store-failed', code: 'disk-full' }]);
    expect(log.status()).toMatchObject({
      events: 1,
      unwritten: 2,
      error: expect.stringMatching(/the disk is full/),
    });
    expect(log.presentTags()).toHaveLength(1);

    limitPages(log, 1e6);
    await scheduler.advance(1100);
    const types = eventsOf(await allOf(log)).map(({ type }) => type);
    expect(types).toEqual(['arrived', 'arrived', 'store-failed', 'store-recovered']);
    expect(log.status()).toMatchObject({ unwritten: 0, error: undefined, cursors: [{ lost: 0 }] });
  });

  it('counts what did not fit in memory, and still ends in the truth', async () => {
    const { scheduler, log, source, health } = await filling(2);
    const later = [
      change('departed', 1, 2),
      change('arrived', 3, 3),
      change('departed', 3, 4),
      change('arrived', 4, 5),
    ];
    for (const event of [...later, ...numbered(10)]) source.next(event);
    limitPages(log, 1e6);
    await scheduler.advance(1100);
    expect(presentAfter(eventsOf(await allOf(log)))).toEqual([epcOf(2), epcOf(4)]);
    expect(health[1]).toMatchObject({ type: 'events-lost', reason: 'not-stored', count: 12 });
    expect(log.status().cursors[0].lost).toBe(12);
  });

  it('fails the append and the close, and says how much is not stored', async () => {
    const { log, source, appending } = await filling(100);
    source.complete();
    await expect(appending).rejects.toMatchObject({ code: 'disk-full' });
    await expect(log.close()).rejects.toThrow(/the disk is full.*not stored: 2/);
  });

  it('leaves each tag alternating and in its true place, wherever the overflow begins', () => {
    const steps = fc.array(fc.tuple(fc.nat(3), fc.nat(4), fc.nat(99)), { maxLength: 60, size: 'max' });
    const endsInTruth = (moves, capacity) => {
      const queue = new WriteQueue(capacity);
      const truth = new Map();
      for (const [tag, antenna, time] of moves) {
        const type = !truth.has(epcOf(tag)) ? 'arrived' : antenna === 0 ? 'departed' : 'moved';
        if (type === 'departed') truth.delete(epcOf(tag));
        else truth.set(epcOf(tag), antenna);
        queue.add(toEntry(change(type, tag, time, { antenna })));
      }
      const lost = queue.endOverflow();
      const events = eventsOf(queue.peek(Infinity));
      expect(events.length + lost).toBe(moves.length);
      const places = presentAfter(events).map((epc) => [
        epc,
        events.findLast((event) => event.epc === epc).antenna,
      ]);
      expect(new Map(places)).toEqual(truth);
    };
    fc.assert(fc.property(steps, fc.integer({ min: 1, max: 20 }), endsInTruth), { seed: 15, numRuns: 500 });
  });
});
