import type { FoundTag } from '@rxfid/reader';

/** What every event of the station has. No event holds a password, so any of them can be logged or sent on. */
export interface StationProgress {
  /** When it happened, in milliseconds since the Unix epoch. */
  readonly time: number;
  /** How many of the rows are encoded, counting earlier runs. */
  readonly done: number;
  /** How many rows there are. */
  readonly total: number;
  /** What the operator should know or do, in whole sentences. */
  readonly message: string;
}

/** An event about one row and one tag. */
export interface RowEvent extends StationProgress {
  /** The row's number. */
  readonly row: number;
  /** The row's EPC. */
  readonly epc: string;
  /** The tag, as it last answered. */
  readonly tag: FoundTag;
}

/** The station is ready for a tag. */
export interface WaitingEvent extends StationProgress {
  /** Tells the events apart. */
  readonly type: 'waiting';
  /** The first row that is left. */
  readonly row: number;
  /** Set when only rows that were begun are left. This is the TID of the tag that `row` is kept for. */
  readonly begunOnTid?: string;
  /** Whether a tag is in the field, but weaker than `minRssi`. */
  readonly hearsWeakTag: boolean;
}

/** A row belongs to a tag, and is about to be written. */
export interface WritingEvent extends RowEvent {
  /** Tells the events apart. */
  readonly type: 'writing';
  /** Whether the row was begun on this tag before. */
  readonly isResumed: boolean;
}

/** All of a row was seen on its tag, and the journal says so. */
export interface EncodedEvent extends RowEvent {
  /** Tells the events apart. */
  readonly type: 'encoded';
}

/** A tag did not take its row. */
export interface FailedEvent extends RowEvent {
  /** Tells the events apart. */
  readonly type: 'failed';
  /** Whether the tag may carry some of the EPC, so that no other tag can have the row. */
  readonly isRowKept: boolean;
  /** Whether the station will try again while the tag stays. If not, the tag should be taken away. */
  readonly willRetry: boolean;
}

/**
 * Why a tag is left alone.
 *
 * - `done`: it has its row. On a tray, such tags are only counted, in the message of `waiting`.
 * - `no-serial`: its TID does not tell it from other tags.
 * - `no-row`: no row that is left can go to it.
 * - `not-blank`: it lies on a tray, and its EPC is not one from the factory.
 */
export type SkipReason = 'done' | 'no-serial' | 'no-row' | 'not-blank';

/** A tag is left alone. This is said once while the tag stays. */
export interface SkippedEvent extends StationProgress {
  /** Tells the events apart. */
  readonly type: 'skipped';
  /** Why. */
  readonly reason: SkipReason;
  /** The tag. */
  readonly tag: FoundTag;
}

/** Nothing can be written for now. The station goes on by itself once that is over. */
export interface BlockedEvent extends StationProgress {
  /** Tells the events apart. */
  readonly type: 'blocked';
  /** `field`: no one tag stands out, as when several are equally near. `reader`: the link is down or failing. */
  readonly by: 'field' | 'reader';
}

/** What a station reports. Later versions may add kinds, so pass over those that you do not know. */
export type StationEvent =
  WaitingEvent | WritingEvent | EncodedEvent | FailedEvent | SkippedEvent | BlockedEvent;
