import { matching } from '@rxfid/codec/internal';
import type { PresentTag } from '@rxfid/operators';
import { resolve } from 'node:path';
import {
  asyncScheduler,
  catchError,
  defer,
  endWith,
  from,
  ignoreElements,
  map,
  takeUntil,
  type Observable,
  type ObservableInput,
} from 'rxjs';
import { ServiceError } from '../../error.js';
import type { HealthEvent } from '../../health/events.js';
import type {
  EventLog,
  FollowOptions,
  HistoryQuery,
  LogBatch,
  LogEvent,
  LogStatus,
  ReadOptions,
  SetAsideBatch,
  StoredEvent,
} from '../../log/event-log.js';
import { checkOption, nameType } from '../../options.js';
import { batches } from './batches.js';
import { followOptionsType, historyQueryType, logOptionsType, readOptionsType } from './checks.js';
import { toEntry } from './entry.js';
import { positionOf } from './event-table.js';
import { searchHistory } from './history.js';
import { NamedCursors } from './named-cursors.js';
import type { EventLogOptions } from './options.js';
import { storeError } from './store-errors.js';
import { openStoreFile, type StoreFile } from './store-file.js';
import { Store } from './store.js';
import { Writer } from './writer.js';

const DAY_MS = 86_400_000;

export class SqliteLog implements EventLog {
  readonly health: Observable<HealthEvent>;
  private readonly path: string;
  private readonly file: StoreFile;
  private readonly store: Store;
  private readonly writer: Writer;
  private readonly cursors: NamedCursors;
  private isClosed = false;

  constructor(path: string, options: EventLogOptions) {
    this.path = resolve(checkOption(matching(/^[^\0]+$/, 'the path of a file'), path, "The log's path"));
    checkOption(logOptionsType, options, 'The options object of openEventLog()');
    const { maxAgeMs = 30 * DAY_MS, maxBytes = 512 * 2 ** 20, capacity = 100_000 } = options;
    const { scheduler = asyncScheduler } = options;
    this.file = this.guarded(() => openStoreFile(this.path));
    try {
      this.store = this.guarded(() => new Store(this.file.database, { maxAgeMs, maxBytes }));
    } catch (error) {
      this.file.close();
      throw error;
    }
    this.writer = new Writer(this.path, this.store, scheduler, capacity);
    this.cursors = new NamedCursors(this.store, this.writer, scheduler);
    this.health = this.writer.health.asObservable();
  }

  async append<Event extends LogEvent>(events: ObservableInput<Event>): Promise<void> {
    this.checkOpen();
    const closed = this.writer.commits.pipe(ignoreElements(), endWith(true));
    try {
      await from(events)
        .pipe(map(toEntry), takeUntil(closed))
        .forEach((entry) => this.writer.add(entry));
    } finally {
      this.writer.flush();
    }
    this.checkWritten();
  }

  read(cursor: string, options: ReadOptions = {}): Observable<LogBatch> {
    checkOption(nameType, cursor, "A cursor's name");
    checkOption(readOptionsType, options, 'The options object of read()');
    return this.guardedStream(() => this.cursors.read(cursor, options));
  }

  follow(options: FollowOptions = {}): Observable<LogBatch> {
    checkOption(followOptionsType, options, 'The options object of follow()');
    return this.guardedStream(() =>
      batches(this.store, this.writer.commits, { position: this.positionAfter(options.after) }, options),
    );
  }

  async history(query: HistoryQuery = {}): Promise<StoredEvent[]> {
    checkOption(historyQueryType, query, 'The query');
    this.checkOpen();
    try {
      return await searchHistory(this.store.database, query, () => this.checkOpen());
    } catch (error) {
      throw query.signal?.aborted ? error : storeError(this.path, error);
    }
  }

  presentTags(): readonly PresentTag[] {
    return this.store.present.tags();
  }

  setAsideBatches(before = Number.MAX_SAFE_INTEGER): SetAsideBatch[] {
    return this.guarded(() => this.store.cursors.setAsideBatches(this.store.events, before));
  }

  status(): LogStatus {
    return this.guarded(() => ({
      events: this.store.span.last + 1 - this.store.span.first,
      bytes: this.store.events.usedBytes(),
      unwritten: this.writer.unwritten,
      error: this.writer.error?.message,
      cursors: this.cursors.status(),
    }));
  }

  close(): Promise<void> {
    return new Promise((closed) => {
      if (this.isClosed) return closed();
      this.writer.flush();
      // The first may have ended an outage, and queued the report of that.
      if (this.writer.unwritten > 0) this.writer.flush();
      this.isClosed = true;
      this.writer.stop();
      this.foldInWal();
      this.file.close();
      this.checkWritten();
      closed();
    });
  }

  private positionAfter(id: string | undefined): number {
    const { first, last } = this.store.span;
    if (id === undefined) return last;
    const position = positionOf(id);
    return position < first || this.store.events.at([position])[0]?.id === id ? position : first - 1;
  }

  /** Leaves the whole store in its one file, so that a copy of that file is a backup. */
  private foldInWal(): void {
    if (this.writer.error) return;
    try {
      this.store.database.exec('PRAGMA wal_checkpoint(TRUNCATE)');
    } catch {
      // All is safe in the write-ahead log, and the next open takes it from there.
    }
  }

  private checkWritten(): void {
    const { error, unwritten } = this.writer;
    if (error === undefined) return;
    const message = `${error.message} Events that are not stored: ${unwritten}.`;
    throw new ServiceError(error.code, message, { cause: error.cause });
  }

  private checkOpen(): void {
    if (this.isClosed) throw new ServiceError('closed', `The log ${this.path} has been closed.`);
  }

  private guarded<Result>(work: () => Result): Result {
    try {
      this.checkOpen();
      return work();
    } catch (error) {
      throw storeError(this.path, error);
    }
  }

  private guardedStream(open: () => Observable<LogBatch>): Observable<LogBatch> {
    return defer(() => this.guarded(open)).pipe(
      catchError((error: unknown) => {
        throw storeError(this.path, error);
      }),
    );
  }
}
