import type { ReaderClock } from '../time/reader-clock.js';
import type { StreamClock } from '../time/stream-clock.js';
import { Crowd } from './crowd.js';
import { DueQueue, type Due } from './due-queue.js';

/** How often a tag that is waiting for its turn in a crowd is looked at, since the crowd may thin out. */
const RECHECK_MS = 500;

/** One tag in a {@link TagTable}. Only the table writes its fields. */
export interface Entry<State> extends Due {
  readonly key: string;
  readonly state: State;
  /** The reader that last renewed it. */
  reader: ReaderClock;
  /** When it was added or last renewed, on its reader's listening clock if the table skips gaps. */
  renewedAt: number;
  lifeMs: number;
  /** Whether it has never been renewed. */
  isNew: boolean;
}

/** Why an entry left its table: its time came, room was needed, or the source ended. */
export type Release = 'due' | 'evicted' | 'ended';

export interface TableSettings<State> {
  readonly maxTags: number;
  /** Whether an entry stops ageing while its reader cannot see tags. */
  readonly skipsGaps: boolean;
  /** The most that an entry's life is stretched to while it waits for its turn in a crowd. */
  readonly maxTurnMs: number;
  /** For how long an entry has been waiting for its turn, if that is not its age. */
  readonly waitedMs: (entry: Entry<State>) => number | undefined;
  readonly release: (entry: Entry<State>, why: Release) => void;
}

/**
 * A `Map` of state for each tag, whose entries expire in order and whose size is capped.
 *
 * Renewing an entry leaves the queue alone. The queue keeps the old, earlier time, and the entry is moved only when
 * that time comes: once in a lifetime, not once a read.
 */
export class TagTable<State> {
  readonly #entries = new Map<string, Entry<State>>();
  readonly #queue = new DueQueue<Entry<State>>();
  /** By reader id. */
  readonly #crowds: Crowd[] = [];
  /** Readers in a gap whose entries were put off until it ends. */
  #waitingFor: Set<ReaderClock> | undefined;
  #added = 0;

  constructor(
    private readonly clock: StreamClock,
    private readonly settings: TableSettings<State>,
  ) {}

  /** No entry expires before this stream time. */
  get dueAt(): number {
    return this.#queue.first?.dueAt ?? Infinity;
  }

  get(key: string): Entry<State> | undefined {
    return this.#entries.get(key);
  }

  /** The entries, oldest first. */
  values(): Iterable<Entry<State>> {
    return this.#entries.values();
  }

  /** Adds an entry for a key that has none. */
  add(key: string, state: State, lifeMs: number, reader = this.clock.reader): Entry<State> {
    if (this.#entries.size >= this.settings.maxTags) this.#releaseFirst('evicted');
    const renewedAt = this.#now(reader);
    const order = this.#added++;
    const entry = { key, state, reader, renewedAt, lifeMs, isNew: true, dueAt: Infinity, order, position: 0 };
    entry.dueAt = this.#expiry(entry);
    this.#entries.set(key, entry);
    this.#queue.add(entry);
    return entry;
  }

  /** Starts an entry's life again, because the reader of the current event has read its tag. */
  renew(entry: Entry<State>, lifeMs: number): void {
    const { reader } = this.clock;
    const now = this.#now(reader);
    if (this.settings.maxTurnMs > 0) {
      (this.#crowds[reader.id] ??= new Crowd()).addRead(now, entry.isNew ? undefined : this.ageMs(entry));
    }
    entry.reader = reader;
    entry.renewedAt = now;
    entry.lifeMs = lifeMs;
    entry.isNew = false;
    this.#bringForward(entry);
  }

  /** Gives an entry to the reader of the current event, without renewing it. */
  reassign(entry: Entry<State>): void {
    entry.reader = this.clock.reader;
  }

  /** How long ago an entry was renewed. */
  ageMs(entry: Entry<State>): number {
    return Math.max(this.#now(entry.reader) - entry.renewedAt, 0);
  }

  /** The longest silence that the crowd at an entry's reader explains. It is 0 in a small field. */
  turnMs({ reader }: Entry<State>): number {
    return Math.min(this.#crowds[reader.id]?.timeoutMs(this.#now(reader)) ?? 0, this.settings.maxTurnMs);
  }

  /** Removes an entry without releasing it. */
  remove(entry: Entry<State>): void {
    this.#entries.delete(entry.key);
    this.#queue.remove(entry);
  }

  /** Looks at the entry behind `dueAt`, and releases it unless it was renewed or is waiting for its turn. */
  fire(): void {
    const entry = this.#queue.first;
    if (entry === undefined) return;
    // Moving every renewed entry from the front at once spares the timer a wake-up for each of them.
    if (this.#putOff(entry)) return void this.#firstToExpire();
    const turnMs = this.turnMs(entry);
    const waitMs = turnMs > 0 ? turnMs - (this.settings.waitedMs(entry) ?? this.ageMs(entry)) : 0;
    if (waitMs >= 1) return this.#queue.move(entry, this.clock.now + Math.min(waitMs, RECHECK_MS));
    this.remove(entry);
    this.settings.release(entry, 'due');
  }

  /** Lets a reader's entries expire again, now that its gap is over. */
  resume(reader: ReaderClock): void {
    if (!this.#waitingFor?.delete(reader)) return;
    for (const entry of this.#entries.values()) {
      if (entry.reader === reader) this.#bringForward(entry);
    }
  }

  /** Releases every entry in order, each at the time that it would have expired. */
  drain(): void {
    while (this.#entries.size > 0) this.#releaseFirst('ended');
  }

  #releaseFirst(why: Release): void {
    const entry = this.#firstToExpire();
    if (why === 'ended' && entry.dueAt < Infinity) this.clock.now = Math.max(this.clock.now, entry.dueAt);
    this.remove(entry);
    this.settings.release(entry, why);
  }

  #firstToExpire(): Entry<State> {
    while (this.#putOff(this.#queue.first!));
    return this.#queue.first!;
  }

  #putOff(entry: Entry<State>): boolean {
    const expiry = this.#expiry(entry);
    if (expiry <= entry.dueAt) return false;
    this.#queue.move(entry, expiry);
    return true;
  }

  #bringForward(entry: Entry<State>): void {
    const expiry = this.#expiry(entry);
    if (expiry < entry.dueAt) this.#queue.move(entry, expiry);
  }

  #now(reader: ReaderClock): number {
    return this.settings.skipsGaps ? reader.listenedMs(this.clock.now) : this.clock.now;
  }

  #expiry({ renewedAt, lifeMs, reader }: Entry<State>): number {
    if (!this.settings.skipsGaps) return renewedAt + lifeMs;
    if (reader.listening) return renewedAt + lifeMs + reader.gapMs;
    (this.#waitingFor ??= new Set()).add(reader);
    return Infinity;
  }
}
