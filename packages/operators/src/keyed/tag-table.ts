import { DueQueue } from './due-queue.js';
import type { Queued } from './due-queue.js';
import type { ReaderClock } from './reader-clock.js';
import type { StreamClock } from './stream-clock.js';

/** One tag in a {@link TagTable}. */
export interface Entry<State> extends Queued {
  readonly key: string;
  readonly state: State;
  /** The reader that last renewed it. */
  reader: ReaderClock;
  /** When it was last renewed, on that reader's listening clock if the table skips gaps. */
  renewedAt: number;
  lifeMs: number;
}

/** Why an entry left its table: its time came, room was needed, or the source ended. */
export type Release = 'due' | 'evicted' | 'ended';

export interface TableSettings<State> {
  readonly maxTags: number;
  /** Whether an entry stops ageing while its reader cannot see tags. */
  readonly skipsGaps: boolean;
  readonly release: (entry: Entry<State>, why: Release) => void;
}

/**
 * State for each tag, which expires in order and is capped.
 *
 * Renewing an entry leaves the map and the queue alone. The queue keeps the old, earlier time, and the entry
 * is moved only when that time comes: once in a lifetime, not once a read.
 */
export class TagTable<State> {
  readonly #entries = new Map<string, Entry<State>>();
  readonly #queue = new DueQueue<Entry<State>>();
  /** Readers in a gap whose entries were put off until it ends. */
  #waitingFor: Set<ReaderClock> | undefined;
  #added = 0;

  constructor(
    private readonly clock: StreamClock,
    private readonly settings: TableSettings<State>,
  ) {}

  /** No entry expires before this stream time. */
  get dueAt(): number {
    return this.#queue.firstTime;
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
    if (this.#entries.size >= this.settings.maxTags) this.#releaseNext('evicted');
    const entry = { key, state, reader, renewedAt: this.#now(reader), lifeMs, order: this.#added++, slot: 0 };
    this.#entries.set(key, entry);
    this.#queue.add(entry, this.#expiry(entry));
    return entry;
  }

  /** Starts an entry's life again, at the reader that sent the current event. */
  renew(entry: Entry<State>, lifeMs: number): void {
    const { reader } = this.clock;
    const mayExpireSooner = lifeMs < entry.lifeMs || reader !== entry.reader;
    entry.reader = reader;
    entry.renewedAt = this.#now(reader);
    entry.lifeMs = lifeMs;
    if (mayExpireSooner) this.#bringForward(entry);
  }

  /** How long ago an entry was renewed. */
  ageMs(entry: Entry<State>): number {
    return Math.max(this.#now(entry.reader) - entry.renewedAt, 0);
  }

  /** Removes an entry without releasing it. */
  remove(entry: Entry<State>): void {
    this.#entries.delete(entry.key);
    this.#queue.remove(entry);
  }

  /** Looks at the entry behind `dueAt`, and releases it unless it has been renewed since. */
  fire(): void {
    const entry = this.#queue.first;
    if (entry === undefined || this.#putOff(entry)) return;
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
    while (this.#entries.size > 0) this.#releaseNext('ended');
  }

  #releaseNext(why: Release): void {
    while (this.#putOff(this.#queue.first!));
    const entry = this.#queue.first!;
    if (why === 'ended' && this.dueAt < Infinity) this.clock.now = Math.max(this.clock.now, this.dueAt);
    this.remove(entry);
    this.settings.release(entry, why);
  }

  #putOff(entry: Entry<State>): boolean {
    const expiry = this.#expiry(entry);
    if (expiry <= this.#queue.timeOf(entry)) return false;
    this.#queue.move(entry, expiry);
    return true;
  }

  #bringForward(entry: Entry<State>): void {
    const expiry = this.#expiry(entry);
    if (expiry < this.#queue.timeOf(entry)) this.#queue.move(entry, expiry);
  }

  #now(reader: ReaderClock): number {
    return this.settings.skipsGaps ? reader.listenedMs(this.clock.now) : this.clock.now;
  }

  #expiry({ reader, renewedAt, lifeMs }: Entry<State>): number {
    if (!this.settings.skipsGaps) return renewedAt + lifeMs;
    if (reader.listening) return renewedAt + lifeMs + reader.deafMs;
    (this.#waitingFor ??= new Set()).add(reader);
    return Infinity;
  }
}
