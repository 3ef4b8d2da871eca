import { CursorTable } from './cursor-table.js';
import type { Database } from './database.js';
import type { Entry } from './entry.js';
import { EventTable, type Span } from './event-table.js';
import { PresentTable } from './present-table.js';
import { firstToKeep, type Retention } from './retention.js';

/** The tables of a store, and the one transaction that changes them all. */
export class Store {
  readonly events: EventTable;
  readonly present: PresentTable;
  readonly cursors: CursorTable;
  private committed: Span;

  constructor(
    readonly database: Database,
    private readonly retention: Retention,
  ) {
    this.events = new EventTable(database);
    this.present = new PresentTable(database);
    this.cursors = new CursorTable(database);
    this.committed = this.events.span();
  }

  get span(): Span {
    return this.committed;
  }

  /** Whether retention has something to delete. */
  isOverLimits(now: number): boolean {
    return firstToKeep(this.events, this.span, this.retention, now) > this.span.first;
  }

  /** Stores the events with the presence that they lead to, saves the cursors and applies retention, or does nothing. */
  commit(entries: readonly Entry[], now: number): void {
    const { span } = this;
    const first = this.database.transaction(() => {
      const first = firstToKeep(this.events, span, this.retention, now);
      this.present.saveIfDue(first, span.last);
      if (first > span.first) this.events.deleteBefore(first);
      if (entries.length > 0) this.events.insert(entries, span.last + 1, now);
      this.cursors.write();
      return first;
    });
    this.committed = { first, last: span.last + entries.length };
    for (const { event } of entries) this.present.apply(event);
    this.cursors.markWritten();
  }
}
