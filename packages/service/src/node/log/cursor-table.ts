import type { SetAsideBatch } from '../../log/event-log.js';
import type { Database } from './database.js';
import type { EventTable } from './event-table.js';

const SET_ASIDE_PAGE = 10;

/** The most records of refused batches that wait while the store cannot be written. Their counts are kept anyway. */
const MAX_UNWRITTEN_RECORDS = 1000;

export interface Cursor {
  readonly name: string;
  /** The last position that was acknowledged. */
  readonly position: number;
  readonly lost: number;
  readonly setAside: number;
}

export interface SetAsideRecord extends Pick<SetAsideBatch, 'output' | 'time' | 'message'> {
  readonly positions: readonly number[];
}

/** The named cursors, and what they have set aside. Changes are made in memory, and written with the next commit. */
export class CursorTable {
  private readonly cursors = new Map<string, Cursor>();
  private readonly changed = new Map<string, Cursor>();
  private records: SetAsideRecord[] = [];

  constructor(private readonly database: Database) {
    const sql = 'SELECT name, position, lost, set_aside FROM cursors ORDER BY name';
    for (const [name, position, lost, setAside] of database.rows<[string, number, number, number]>(sql)) {
      this.cursors.set(name, { name, position, lost, setAside });
    }
  }

  get(name: string): Cursor | undefined {
    return this.cursors.get(name);
  }

  all(): Cursor[] {
    return [...this.cursors.values()];
  }

  set(cursor: Cursor, records: readonly SetAsideRecord[] = []): void {
    this.cursors.set(cursor.name, cursor);
    this.changed.set(cursor.name, cursor);
    if (this.records.length < MAX_UNWRITTEN_RECORDS) this.records.push(...records);
  }

  write(): void {
    for (const { name, position, lost, setAside } of this.changed.values()) {
      this.database.run('INSERT OR REPLACE INTO cursors VALUES (?, ?, ?, ?)', [
        name,
        position,
        lost,
        setAside,
      ]);
    }
    for (const { positions, output, time, message } of this.records) {
      const values = [Math.max(...positions), JSON.stringify(positions), output, time, message];
      this.database.run('INSERT INTO set_aside VALUES (NULL, ?, ?, ?, ?, ?)', values);
    }
  }

  markWritten(): void {
    this.changed.clear();
    this.records = [];
  }

  setAsideBatches(events: EventTable, before: number): SetAsideBatch[] {
    const sql =
      'SELECT number, output, time, message, positions FROM set_aside WHERE number < ? ORDER BY number DESC LIMIT ?';
    return this.database
      .rows<[number, string, number, string, string]>(sql, [before, SET_ASIDE_PAGE])
      .map(([number, output, time, message, positions]) => ({
        number,
        output,
        time,
        message,
        events: events.at(JSON.parse(positions) as number[]),
      }));
  }
}
