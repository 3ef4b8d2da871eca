import { randomBytes } from 'node:crypto';
import type { LogEvent, StoredEvent } from '../../log/event-log.js';
import type { Database } from './database.js';
import type { Entry } from './entry.js';

/**
 * Events are grouped into blocks of 4,096 positions, and the index of tags is sorted by block first. A commit then
 * writes a few pages at the index's end, where a plain index would have it write one page for each tag.
 */
export const BLOCK_BITS = 12;

/** A call into the driver costs more than a row does, so rows are inserted many at a time. */
const ROWS_PER_INSERT = 50;

export type EventRow = [position: number, run: string, json: string];

export const SELECT_EVENTS = 'SELECT position, run, event FROM events';

const insertSql = (rows: number): string =>
  `INSERT INTO events VALUES ${Array.from({ length: rows }, (_, row) => `(?1 + ${row}, ?2, ?3, ?, ?, ?)`).join()}`;
const INSERT_ONE = insertSql(1);
const INSERT_MANY = insertSql(ROWS_PER_INSERT);

export function toStoredEvent([position, run, json]: EventRow): StoredEvent {
  return { id: `${run}-${position}`, event: JSON.parse(json) as LogEvent };
}

/** The index holds this in place of the EPC, as a number is much cheaper to store and sort. It ignores case, and is part of the format. */
export function hashOf(epc: string): number {
  let hash = 0;
  for (let at = 0; at < epc.length; at++) hash = Math.imul(hash ^ (epc.charCodeAt(at) | 0x20), 0x01000193);
  return hash >> 8;
}

export function positionOf(id: string): number {
  return Number(id.slice(id.indexOf('-') + 1));
}

/** The positions that are stored. They have no holes, and an empty table has `first` just above `last`. */
export interface Span {
  readonly first: number;
  readonly last: number;
}

/** The stored events, numbered from 1 in the order in which they were appended. */
export class EventTable {
  /** Part of every new id, so that a store that is started afresh or restored from a backup repeats none. */
  private readonly run = randomBytes(8).toString('hex');

  constructor(private readonly database: Database) {}

  span(): Span {
    const last = this.database.value('SELECT last_position FROM head') ?? 0;
    return { first: this.database.value('SELECT min(position) FROM events') ?? last + 1, last };
  }

  usedBytes(): number {
    const sql =
      'SELECT (page_count - freelist_count) * page_size FROM pragma_page_count, pragma_freelist_count, pragma_page_size';
    return this.database.value(sql) ?? 0;
  }

  insert(entries: readonly Entry[], firstPosition: number, now: number): void {
    for (let at = 0; at < entries.length;) {
      const rows = entries.length - at >= ROWS_PER_INSERT ? ROWS_PER_INSERT : 1;
      const values: (string | number | null)[] = [firstPosition + at, this.run, now];
      for (const { event, json } of entries.slice(at, at + rows)) {
        values.push(event.type, typeof event.epc === 'string' ? hashOf(event.epc) : null, json);
      }
      this.database.run(rows === 1 ? INSERT_ONE : INSERT_MANY, values);
      at += rows;
    }
    this.database.run('UPDATE head SET last_position = ?', [firstPosition + entries.length - 1]);
    this.summarize(entries, firstPosition);
  }

  within({ first, last }: Span, limit: number, types: readonly string[] | undefined): StoredEvent[] {
    const sql = `${SELECT_EVENTS} WHERE position BETWEEN ?1 AND ?2
      AND (?3 IS NULL OR type IN (SELECT value FROM json_each(?3))) ORDER BY position LIMIT ?4`;
    const values = [first, last, types === undefined ? null : JSON.stringify(types), limit];
    return this.database.rows<EventRow>(sql, values).map(toStoredEvent);
  }

  at(positions: readonly number[]): StoredEvent[] {
    const sql = `${SELECT_EVENTS} WHERE position IN (SELECT value FROM json_each(?)) ORDER BY position`;
    return this.database.rows<EventRow>(sql, [JSON.stringify(positions)]).map(toStoredEvent);
  }

  storedAt(position: number): number | undefined {
    return this.database.value('SELECT stored_at FROM events WHERE position = ?', [position]);
  }

  /** The first position below `end` that was stored at `time` or later, or else `end`. */
  firstStoredSince(time: number, end: number): number {
    const sql = 'SELECT position FROM events WHERE position < ? AND stored_at >= ? ORDER BY position LIMIT 1';
    return this.database.value(sql, [end, time]) ?? end;
  }

  deleteBefore(position: number): void {
    this.database.run('DELETE FROM events WHERE position < ?', [position]);
    this.database.run(`DELETE FROM blocks WHERE block < (? >> ${BLOCK_BITS})`, [position]);
    this.database.run('DELETE FROM set_aside WHERE last_position < ?', [position]);
  }

  /** Keeps each block's range of times, and whether it has only reads. History skips blocks by these. */
  private summarize(entries: readonly Entry[], firstPosition: number): void {
    const sql = `INSERT INTO blocks VALUES (? >> ${BLOCK_BITS}, ?, ?, ?) ON CONFLICT DO UPDATE SET
      min_time = min(min_time, excluded.min_time), max_time = max(max_time, excluded.max_time),
      only_reads = only_reads AND excluded.only_reads`;
    for (let at = 0; at < entries.length;) {
      const room = 2 ** BLOCK_BITS - ((firstPosition + at) % 2 ** BLOCK_BITS);
      const inBlock = entries.slice(at, at + room);
      const times = inBlock.map(({ event }) => event.time);
      const onlyReads = Number(inBlock.every(({ event }) => event.type === 'read'));
      this.database.run(sql, [firstPosition + at, Math.min(...times), Math.max(...times), onlyReads]);
      at += room;
    }
  }
}
