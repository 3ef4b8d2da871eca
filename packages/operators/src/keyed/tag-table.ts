import type { ReaderClock } from '../time/reader-clock.js';
import type { StreamClock } from '../time/stream-clock.js';
import { Crowd } from './crowd.js';
import { DueQueue } from './storage/due-queue.js';
import { KeyIndex, NO_ROW } from './storage/key-index.js';
import { Rows } from './storage/rows.js';

/** How often a tag that is waiting for its turn in a crowd is looked at, since the crowd may thin out. */
const RECHECK_MS = 500;

/** One tag in a {@link TagTable}. */
export interface Entry<State> {
  readonly key: string;
  state: State;
  /** How many entries were added before it. Of two that expire together, the older goes first. */
  readonly order: number;
  /** The reader that last renewed it. Only the table writes it. */
  reader: ReaderClock;
  /** Whether it has never been renewed. Only the table writes it. */
  isNew: boolean;
  /** Where its numbers are. Only the table writes it. After removal it holds until the table next changes. */
  row: number;
}

/** When an entry was last renewed, on its reader's listening clock if the table skips gaps. */
const RENEWED_AT = 0;
const LIFE_MS = 1;
/** Copies of the entry's time in the queue and of its reader's id, so that renewing needs only the row. */
const QUEUED_AT = 2;
const READER_ID = 3;

/** Where the columns of a table's owner start. */
export const FIRST_OWN_COLUMN = 4;

/** Why an entry left its table: its time came, room was needed, or the source ended. */
export type Release = 'due' | 'evicted' | 'ended';

export interface TableSettings<State> {
  readonly maxTags: number;
  /** Whether an entry stops ageing while its reader cannot see tags. */
  readonly skipsGaps: boolean;
  /** How many numbers the owner keeps in each row. They start as `NaN`. */
  readonly ownColumns: number;
  /** The most that an entry's life is stretched to while it waits for its turn in a crowd. */
  readonly maxTurnMs: number;
  /** For how long an entry has been waiting for its turn, if that is not its age. */
  readonly waitedMs: (entry: Entry<State>) => number | undefined;
  readonly release: (entry: Entry<State>, why: Release) => void;
}

/**
 * State for each tag, which expires in order and is capped.
 *
 * Renewing an entry leaves the index and the queue alone. The queue keeps the old, earlier time, and the entry
 * is moved only when that time comes: once in a lifetime, not once a read. An entry's numbers are in a
 * row, by which it can be found and renewed without touching any object. Only `presence/steady-tags.ts` uses rows;
 * operators use entries.
 */
export class TagTable<State> {
  readonly rows: Rows;

  /** By row, without holes. */
  readonly #entries: Entry<State>[] = [];
  readonly #index = new KeyIndex((row) => this.at(row).key);
  readonly #queue = new DueQueue();
  /** By reader id. */
  readonly #crowds: Crowd[] = [];
  /** Readers in a gap whose entries were put off until it ends. */
  #waitingFor: Set<ReaderClock> | undefined;
  #added = 0;

  constructor(
    private readonly clock: StreamClock,
    private readonly settings: TableSettings<State>,
  ) {
    this.rows = new Rows(FIRST_OWN_COLUMN + settings.ownColumns);
  }

  /** No entry expires before this stream time. */
  get dueAt(): number {
    return this.#queue.firstTime;
  }

  get(key: string): Entry<State> | undefined {
    const row = this.rowOf(key);
    return row === NO_ROW ? undefined : this.at(row);
  }

  /** A key's row, or `NO_ROW`. It holds until an entry is removed. */
  rowOf(key: string): number {
    return this.#index.get(key);
  }

  at(row: number): Entry<State> {
    return this.#entries[row]!;
  }

  /** The entries, oldest first. */
  values(): Iterable<Entry<State>> {
    return this.#entries.toSorted((one, other) => one.order - other.order);
  }

  /** Adds an entry for a key that has none. */
  add(key: string, state: State, lifeMs: number, reader = this.clock.reader): Entry<State> {
    if (this.#entries.length >= this.settings.maxTags) this.#releaseFirst('evicted');
    const row = this.#entries.length;
    const entry = { key, state, reader, row, isNew: true, order: this.#added++ };
    this.#index.set(key, row);
    this.#entries.push(entry);
    this.rows.fit(row + 1);
    for (let own = 0; own < this.settings.ownColumns; own++) this.rows.set(row, FIRST_OWN_COLUMN + own, NaN);
    this.rows.set(row, READER_ID, reader.id);
    this.rows.set(row, RENEWED_AT, this.#now(reader));
    this.rows.set(row, LIFE_MS, lifeMs);
    const expiry = this.#expiry(row);
    this.rows.set(row, QUEUED_AT, expiry);
    this.#queue.add(expiry, entry.order);
    return entry;
  }

  /** Starts an entry's life again, because the reader of the current event has read its tag. */
  renew(entry: Entry<State>, lifeMs: number): void {
    this.renewRow(entry.row, entry.isNew ? undefined : this.ageMs(entry), lifeMs);
    entry.isNew = false;
  }

  /** Like `renew`. `silenceMs` is the entry's age, and is absent for a tag's first read. */
  renewRow(row: number, silenceMs: number | undefined, lifeMs: number): void {
    const { rows } = this;
    const { reader } = this.clock;
    const now = this.#now(reader);
    if (this.settings.maxTurnMs > 0) (this.#crowds[reader.id] ??= new Crowd()).addRead(now, silenceMs);
    if (reader.id !== rows.get(row, READER_ID)) this.reassign(this.at(row));
    rows.set(row, RENEWED_AT, now);
    rows.set(row, LIFE_MS, lifeMs);
    this.#bringForward(row);
  }

  /** Gives an entry to the reader that sent the current event, without renewing it. */
  reassign(entry: Entry<State>): void {
    entry.reader = this.clock.reader;
    this.rows.set(entry.row, READER_ID, entry.reader.id);
  }

  /** How long ago an entry was renewed. */
  ageMs(entry: Entry<State>): number {
    return this.rowAgeMs(entry.row);
  }

  rowAgeMs(row: number): number {
    return Math.max(this.#now(this.#readerAt(row)) - this.rows.get(row, RENEWED_AT), 0);
  }

  /** The longest silence that the crowd at an entry's reader explains. It is 0 in a small field. */
  turnMs({ reader }: { readonly reader: ReaderClock }): number {
    return Math.min(this.#crowds[reader.id]?.timeoutMs(this.#now(reader)) ?? 0, this.settings.maxTurnMs);
  }

  /** Removes an entry without releasing it. */
  remove(entry: Entry<State>): void {
    this.#queue.remove(entry.row);
    this.#index.delete(entry.key);
    const last = this.#entries.at(-1)!;
    if (last !== entry) {
      // They trade rows, so that whoever is told of the removal can still read the entry's numbers.
      this.#index.set(last.key, entry.row);
      this.#entries[entry.row] = last;
      this.rows.swap(entry.row, last.row);
      [entry.row, last.row] = [last.row, entry.row];
    }
    this.rows.fit(this.#entries.length);
    // Unlike `pop`, this lets the engine shrink the array.
    this.#entries.length -= 1;
  }

  /** Looks at the entry behind `dueAt`, and releases it unless it was renewed or is waiting for its turn. */
  fire(): void {
    const row = this.#queue.first;
    if (row === undefined) return;
    // Moving every renewed entry from the front at once spares the timer a wake-up for each of them.
    if (this.#putOff(row)) return void this.#firstToExpire();
    const entry = this.at(row);
    const turnMs = this.turnMs(entry);
    const waitMs = turnMs > 0 ? turnMs - (this.settings.waitedMs(entry) ?? this.ageMs(entry)) : 0;
    if (waitMs >= 1) return this.#requeue(row, this.clock.now + Math.min(waitMs, RECHECK_MS));
    this.remove(entry);
    this.settings.release(entry, 'due');
  }

  /** Lets a reader's entries expire again, now that its gap is over. */
  resume(reader: ReaderClock): void {
    if (!this.#waitingFor?.delete(reader)) return;
    for (const entry of this.#entries) {
      if (entry.reader === reader) this.#bringForward(entry.row);
    }
  }

  /** Releases every entry in order, each at the time that it would have expired. */
  drain(): void {
    while (this.#entries.length > 0) this.#releaseFirst('ended');
  }

  #releaseFirst(why: Release): void {
    const entry = this.at(this.#firstToExpire());
    if (why === 'ended' && this.dueAt < Infinity) this.clock.now = Math.max(this.clock.now, this.dueAt);
    this.remove(entry);
    this.settings.release(entry, why);
  }

  #firstToExpire(): number {
    while (this.#putOff(this.#queue.first!));
    return this.#queue.first!;
  }

  #putOff(row: number): boolean {
    const expiry = this.#expiry(row);
    if (expiry <= this.rows.get(row, QUEUED_AT)) return false;
    this.#requeue(row, expiry);
    return true;
  }

  #bringForward(row: number): void {
    const expiry = this.#expiry(row);
    if (expiry < this.rows.get(row, QUEUED_AT)) this.#requeue(row, expiry);
  }

  #requeue(row: number, time: number): void {
    this.rows.set(row, QUEUED_AT, time);
    this.#queue.move(row, time);
  }

  #readerAt(row: number): ReaderClock {
    const { reader } = this.clock;
    return reader.id === this.rows.get(row, READER_ID) ? reader : this.at(row).reader;
  }

  #now(reader: ReaderClock): number {
    return this.settings.skipsGaps ? reader.listenedMs(this.clock.now) : this.clock.now;
  }

  #expiry(row: number): number {
    const endsAt = this.rows.get(row, RENEWED_AT) + this.rows.get(row, LIFE_MS);
    if (!this.settings.skipsGaps) return endsAt;
    const reader = this.#readerAt(row);
    if (reader.listening) return endsAt + reader.gapMs;
    (this.#waitingFor ??= new Set()).add(reader);
    return Infinity;
  }
}
