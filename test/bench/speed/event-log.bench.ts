import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { LogEvent } from '@rxfid/service';
import { openEventLog } from '@rxfid/service/node';
import Libsql from 'libsql';
import { compare, megabytes, report, timed, type Side } from './compare.js';

const EVENTS = 100_000;
const BATCH = 2000;
const TAGS = 10_000;

const folder = mkdtempSync(join(tmpdir(), 'rxfid-bench-'));
let files = 0;
const newPath = (): string => join(folder, `${++files}.db`);

/** Tags in a scattered order. As presence, each arrives and departs in turn, so every event changes the stored state. */
function* traffic(count: number, kind: 'reads' | 'presence'): Generator<LogEvent> {
  const present = new Set<string>();
  for (let at = 0, random = 1; at < count; at++) {
    random = (random * 48_271) % 2_147_483_647;
    const epc = `3074257BF7194E40${(random % TAGS).toString(16).toUpperCase().padStart(8, '0')}`;
    const change = present.delete(epc) ? 'departed' : (present.add(epc), 'arrived');
    const place = { pc: '3000', antenna: 1 + (at % 4), reader: 'shelf', rssi: 21.5 };
    yield { type: kind === 'reads' ? 'read' : change, epc, time: 1_700_000_000_000 + at, ...place };
  }
}

/** One table with no index, a prepared statement, and the log's own batch size and syncing. */
function insertBare(events: readonly LogEvent[], rowsPerStatement: number): unknown {
  const database = new Libsql(newPath());
  database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL');
  database.exec('CREATE TABLE events (id INTEGER PRIMARY KEY, event TEXT)');
  const insert = database.prepare(
    `INSERT INTO events (event) VALUES ${Array(rowsPerStatement).fill('(?)').join()}`,
  );
  for (let first = 0; first < events.length; first += BATCH) {
    database.exec('BEGIN');
    for (let at = first; at < first + BATCH; at += rowsPerStatement) {
      insert.run(events.slice(at, at + rowsPerStatement).map((event) => JSON.stringify(event)));
    }
    database.exec('COMMIT');
  }
  const [count] = database.prepare('SELECT max(id) FROM events').raw().get() as [number];
  database.exec('PRAGMA wal_checkpoint(TRUNCATE)');
  database.close();
  return count;
}

async function fillLog(path: string, events: Iterable<LogEvent>): Promise<number> {
  const log = await openEventLog(path);
  await log.append(events);
  const count = log.status().events;
  await log.close();
  return count;
}

async function measureRate(kind: 'reads' | 'presence'): Promise<void> {
  const events = [...traffic(EVENTS, kind)];
  const { log, bare, packed } = await compare({
    log: timed(() => fillLog(newPath(), events)),
    bare: timed(() => insertBare(events, 1)),
    packed: timed(() => insertBare(events, 50)),
  });
  const rate = ({ ms }: { ms: number }): string => `${Math.round(EVENTS / ms)}k/s`;
  const detail = `${rate(log)} against ${rate(bare)} (${rate(packed)} at 50 rows a statement)`;
  report(`event log, ${kind}: rate against bare inserts`, bare.ms / log.ms, { atLeast: 0.5 }, detail);
}

async function measureDrain(): Promise<void> {
  const receiver = createServer((request, response) => request.resume().on('end', () => response.end()));
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}/`;
  const program = fileURLToPath(new URL('event-log-drain.ts', import.meta.url));

  async function side(backlog: number): Promise<Side<{ peakBytes: number }>> {
    const path = newPath();
    await fillLog(path, traffic(backlog, 'presence'));
    return async () => {
      const { stdout } = await promisify(execFile)(process.execPath, [
        ...process.execArgv,
        program,
        path,
        url,
      ]);
      const { delivered, peakBytes } = JSON.parse(stdout) as { delivered: number; peakBytes: number };
      assert.equal(delivered, backlog);
      return { peakBytes };
    };
  }

  try {
    const { short, long } = await compare({ short: await side(100_000), long: await side(1_000_000) });
    const peaks = `${megabytes(long.peakBytes)} against ${megabytes(short.peakBytes)}`;
    report(
      'event log, backlog of 1M against 100k: peak RSS',
      long.peakBytes / short.peakBytes,
      { atMost: 1.2 },
      peaks,
    );
  } finally {
    receiver.close();
  }
}

const parts = { rate: () => measureRate('reads').then(() => measureRate('presence')), drain: measureDrain };
try {
  for (const [name, measure] of Object.entries(parts))
    if ((process.argv[2] ?? name) === name) await measure();
} finally {
  rmSync(folder, { recursive: true });
}
