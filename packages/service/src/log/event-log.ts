import type { PresentTag } from '@rxfid/operators';
import type { Observable, ObservableInput } from 'rxjs';
import type { HealthEvent } from '../health/events.js';

/** Anything that can be stored: a presence event, a read, a health event, or JSON of your own. */
export interface LogEvent {
  /** What kind of event it is. `arrived`, `moved` and `departed` also change which tags are present. */
  readonly type: string;
  /** Milliseconds since the Unix epoch. */
  readonly time: number;
  /** The tag's EPC in hex, by which history finds the event. */
  readonly epc?: string;
  /** The reader's name. */
  readonly reader?: string;
}

/** An event in the log. */
export interface StoredEvent {
  /** Never changes, and is never given to another event, even by another store or after a backup is restored. */
  readonly id: string;
  /** The event as it was appended. */
  readonly event: LogEvent;
}

/** Some events in order. The next batch comes only when this one has been acknowledged. */
export interface LogBatch {
  /** The events. There may be none if `lost` is above 0. */
  readonly events: readonly StoredEvent[];
  /** How many events retention deleted just before these, unread. */
  readonly lost: number;
  /** Moves the cursor past this batch. After a crash, the last batches may come again. */
  acknowledge(): void;
  /** Records that some of the events, by default all, were refused for good. It takes effect on `acknowledge()`. */
  setAside(message: string, events?: readonly StoredEvent[]): void;
}

/** What to read from the log. */
export interface BatchOptions {
  /** The most events in a batch, up to 1,000. Default: 100. */
  readonly maxBatchSize?: number;
  /** The types of event to give. The others are skipped. Default: all. */
  readonly types?: readonly string[];
}

/** Options of {@link EventLog.read}. */
export interface ReadOptions extends BatchOptions {
  /** Where a cursor starts when its name is new: at the oldest stored event, or at the next one. Default: `oldest`. */
  readonly start?: 'oldest' | 'next';
}

/** Options of {@link EventLog.follow}. */
export interface FollowOptions extends BatchOptions {
  /** The id to go on after. An id from another store gives every stored event. Default: only new events. */
  readonly after?: string;
}

/** Which stored events to find. Every condition that is given must hold. */
export interface HistoryQuery {
  /** A tag's EPC, in hex. */
  readonly epc?: string;
  /** A reader's name. */
  readonly reader?: string;
  /** The types of event. */
  readonly types?: readonly string[];
  /** The earliest time of an event, in milliseconds since the Unix epoch. */
  readonly from?: number;
  /** The time before which an event must lie. */
  readonly to?: number;
  /** Which events come first, in the order of the log. Default: `newest`. */
  readonly order?: 'newest' | 'oldest';
  /** The last id of the previous page, to get the next one. */
  readonly after?: string;
  /** The most events to give, up to 1,000. Default: 100. */
  readonly limit?: number;
  /** Gives up the search. */
  readonly signal?: AbortSignal;
}

/** How far a named cursor has come. */
export interface CursorStatus {
  /** The cursor's name. */
  readonly name: string;
  /** How many stored events lie after it, of any type. */
  readonly backlog: number;
  /** When the oldest of them was stored. */
  readonly waitingSince?: number;
  /** How many events, of any type, it has lost to retention or because they could not be stored. */
  readonly lost: number;
  /** How many events it has set aside. */
  readonly setAside: number;
}

/** The state of a log. */
export interface LogStatus {
  /** How many events are stored. */
  readonly events: number;
  /** How much of the file is in use. */
  readonly bytes: number;
  /** How many events are in memory, waiting to be written. */
  readonly unwritten: number;
  /** Why the store cannot be written, while that lasts. */
  readonly error?: string;
  /** Every named cursor. */
  readonly cursors: readonly CursorStatus[];
}

/** Events that a receiver refused for good. */
export interface SetAsideBatch {
  /** Counts up from 1. */
  readonly number: number;
  /** The cursor that set them aside. */
  readonly output: string;
  /** When it did. */
  readonly time: number;
  /** Why. */
  readonly message: string;
  /** Those of the events that retention has not yet deleted. */
  readonly events: readonly StoredEvent[];
}

/** A durable, ordered log of events. `openEventLog()` gives one. */
export interface EventLog {
  /**
   * Stores a stream. An event is synced to disk within about 20 ms, and nobody can read it before that. The promise
   * resolves when the stream has ended, or the log was closed, and all is stored. It rejects if the stream fails, if an
   * event is not JSON or is over 64 KiB, or if events are still unwritten at the end.
   */
  append<Event extends LogEvent>(events: ObservableInput<Event>): Promise<void>;
  /** Gives batches from where the named cursor was last acknowledged, and then new events. One reader at a time. */
  read(cursor: string, options?: ReadOptions): Observable<LogBatch>;
  /** Gives batches as `read` does, but remembers nothing. */
  follow(options?: FollowOptions): Observable<LogBatch>;
  /** Finds stored events by tag, time, reader or type. */
  history(query?: HistoryQuery): Promise<StoredEvent[]>;
  /** The tags that the stored events leave present, in order of arrival. A crash cannot make the two disagree. */
  presentTags(): readonly PresentTag[];
  /** The 10 latest batches that were set aside, or the 10 before the one with this number. */
  setAsideBatches(before?: number): SetAsideBatch[];
  /** The size of the log, and how far each cursor has come. */
  status(): LogStatus;
  /** What the log has to report: a failing disk, lost events and refused batches. It stores these events itself. */
  readonly health: Observable<HealthEvent>;
  /** Writes what is waiting, completes every stream, and lets another process open the store. */
  close(): Promise<void>;
}
