import type { TagRef } from '../keyed/tag-ref.js';

/** How far a count has come. */
export interface CountReport {
  /** When the report was made, in milliseconds since the Unix epoch. */
  readonly time: number;
  /** Whether this is the last report. */
  readonly final: boolean;
  /** Whether the reads show that no tag is likely to be left unread. */
  readonly complete: boolean;
  /** How many tags have been read. */
  readonly count: number;
  /** An estimate of how many more there are. It is absent until enough tags have been read twice. */
  readonly unread?: number;
  /** How many reads there have been. */
  readonly reads: number;
  /** The time since the first event. */
  readonly elapsedMs: number;
  /** The tags in the order in which they were found, each at the place of its strongest read. It is safe to keep. */
  readonly tags: readonly TagRef[];
}

/** A report of {@link countTags}. */
export interface CountEvent extends CountReport {
  /** Tells this event from the others. */
  readonly type: 'count';
}
