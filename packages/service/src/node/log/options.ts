import type { Scheduler } from '@rxfid/reader';

/** Options of {@link openEventLog}. */
export interface EventLogOptions {
  /** For how long an event is kept after it was stored, delivered or not. It may be `Infinity`. Default: 30 days. */
  readonly maxAgeMs?: number;
  /** The size past which the oldest events are deleted, delivered or not. From 1 MiB. Default: 512 MiB. */
  readonly maxBytes?: number;
  /** How many events may wait in memory while the store cannot be written. Default: 100,000. */
  readonly capacity?: number;
  /** The clock and timers. Default: real time. */
  readonly scheduler?: Scheduler;
}
