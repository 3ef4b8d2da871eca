import type { TagRef } from '../keyed/tag-ref.js';

/** The report of one event cycle. Each list is in the order in which its tags came into the set. */
export interface CycleEvent {
  /** Tells this event from the others. */
  readonly type: 'cycle';
  /** When the cycle ended, in milliseconds since the Unix epoch. A read at this time is in the next cycle. */
  readonly time: number;
  /** When the cycle began. */
  readonly startTime: number;
  /** The tags in the field, each at the place of its strongest read, or of its last if there is no RSSI. */
  readonly current: readonly TagRef[];
  /** The tags of `current` that were not in the cycle before. */
  readonly additions: readonly TagRef[];
  /** The tags of the cycle before that are gone. */
  readonly deletions: readonly TagRef[];
  /** Present when the end of the stream cut the cycle short. A tag that it missed is not deleted. */
  readonly partial?: true;
}
