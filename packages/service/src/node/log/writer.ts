import type { Scheduler, Timer } from '@rxfid/reader';
import { Subject } from 'rxjs';
import type { ServiceError } from '../../error.js';
import type { HealthEvent } from '../../health/events.js';
import { toEntry, type Entry } from './entry.js';
import { storeError } from './store-errors.js';
import type { Store } from './store.js';
import { WriteQueue } from './write-queue.js';

/** Events that come close together share one sync to disk. */
const COMMIT_DELAY_MS = 20;
/** A flood is committed sooner, once this many events or this much text is waiting. */
const COMMIT_SIZE = 2000;
const COMMIT_CHARACTERS = 2 ** 19;
const RETRY_MS = 1000;
/** How often an idle log looks for events that have grown too old. */
const RETENTION_CHECK_MS = 60_000;

/** Decides when to commit, and carries on through a disk that is full for a while. */
export class Writer {
  /** Emits after each commit that stored events. It fails if the store turns out to be damaged. */
  readonly commits = new Subject<void>();
  readonly health = new Subject<HealthEvent>();
  private readonly queue: WriteQueue;
  private lastError: ServiceError | undefined;
  private timer: Timer | undefined;
  private retentionTimer: Timer | undefined;
  private isStopped = false;

  constructor(
    private readonly path: string,
    private readonly store: Store,
    private readonly scheduler: Scheduler,
    capacity: number,
  ) {
    this.queue = new WriteQueue(capacity);
    this.checkRetention();
  }

  /** Why the last commit failed, until all that waits has been written. */
  get error(): ServiceError | undefined {
    return this.lastError;
  }

  get unwritten(): number {
    return this.queue.length + this.queue.overflowed;
  }

  add(entry: Entry): void {
    if (this.lastError) this.queue.add(entry);
    else this.queue.push(entry);
    const isFlood = this.queue.length >= COMMIT_SIZE || this.queue.characters >= COMMIT_CHARACTERS;
    if (isFlood && !this.lastError) this.flush();
    else this.commitSoon();
  }

  /** Stores an event of the log's own, and tells those who watch its health at once. */
  report(event: HealthEvent): void {
    this.queue.add(toEntry(event));
    this.commitSoon();
    this.health.next(event);
  }

  commitSoon(): void {
    if (this.isStopped) return;
    this.timer ??= this.scheduler.schedule(() => this.flush(), this.lastError ? RETRY_MS : COMMIT_DELAY_MS);
  }

  /** Writes all that waits. If that fails, `error` says why, and it is tried again later. */
  flush(): void {
    this.timer?.unsubscribe();
    this.timer = undefined;
    if (this.isStopped) return;
    const { last } = this.store.span;
    try {
      this.commitAll();
      if (this.lastError) this.recover();
      if (this.store.isOverLimits(this.scheduler.now())) this.commitSoon();
    } catch (cause) {
      this.fail(storeError(this.path, cause));
    }
    if (this.store.span.last > last) this.commits.next();
  }

  stop(): void {
    this.isStopped = true;
    this.timer?.unsubscribe();
    this.retentionTimer?.unsubscribe();
    this.commits.complete();
    this.health.complete();
  }

  private commitAll(): void {
    do {
      const entries = this.queue.peek(COMMIT_SIZE);
      this.store.commit(entries, this.scheduler.now());
      this.queue.remove(entries.length);
    } while (this.queue.length > 0);
  }

  private recover(): void {
    const count = this.queue.endOverflow();
    const time = this.scheduler.now();
    if (count > 0) {
      const { cursors } = this.store;
      for (const cursor of cursors.all()) cursors.set({ ...cursor, lost: cursor.lost + count });
      const lost: HealthEvent = { type: 'events-lost', time, reason: 'not-stored', count };
      this.queue.push(toEntry(lost));
      this.health.next(lost);
    }
    this.commitAll();
    this.lastError = undefined;
    this.report({ type: 'store-recovered', time });
  }

  private fail(error: ServiceError): void {
    const isNew = this.lastError === undefined;
    this.lastError = error;
    if (error.code === 'store-damaged') {
      this.isStopped = true;
      this.commits.error(error);
      return this.stop();
    }
    this.timer?.unsubscribe();
    this.timer = undefined;
    this.commitSoon();
    const { code, message } = error;
    if (isNew) this.report({ type: 'store-failed', time: this.scheduler.now(), code, message });
  }

  private checkRetention(): void {
    this.commitSoon();
    this.retentionTimer = this.scheduler.schedule(() => this.checkRetention(), RETENTION_CHECK_MS);
  }
}
