import type { DiscardReason } from '../frames/frame.js';
import type { TagRead } from './tag-read.js';

/** What every event of an inventory has. */
export interface EventBase {
  /** Milliseconds since the Unix epoch. */
  readonly time: number;
  /** The reader's name, in a stream that merges several readers. */
  readonly reader?: string;
  /**
   * How far `time` has jumped since the reader was connected, because the host's clock was set or the process was held
   * up. `time - skippedMs` never jumps, so use it for durations. It is absent while it is 0.
   */
  readonly skippedMs?: number;
}

/** The radio began to look for tags. */
export interface StartedEvent extends EventBase {
  /** Tells this event from the others. */
  readonly type: 'started';
}

/** A round found no tag. Not every reader says so. */
export interface EmptyEvent extends EventBase {
  /** Tells this event from the others. */
  readonly type: 'empty';
}

/** A line could not be used. */
export interface DiscardedEvent extends EventBase {
  /** Tells this event from the others. */
  readonly type: 'discarded';
  /** What was wrong with it. */
  readonly reason: DiscardReason;
  /** The start of the line, with anything but printable ASCII escaped. */
  readonly text: string;
  /** How many events never arrived, where a broker between here and the reader dropped them. */
  readonly lost?: number;
}

/**
 * Why the radio was off in the middle of a run.
 *
 * - `command`: another call needed the reader.
 * - `backpressure`: the run was paused, usually for a consumer to catch up, or the whole process was held up.
 * - `probe`: the reader had been silent, and was asked whether it is still there.
 * - `setup`: the run changed its own set-up, such as how it tells antennas apart.
 * - `reset`: the reader left the run by itself.
 * - `disconnected`: the link was lost.
 */
export type GapReason = 'command' | 'backpressure' | 'probe' | 'setup' | 'reset' | 'disconnected';

/** A gap begins: no tag can be seen from now on. A {@link GapEvent} follows, at the latest before the run stops. */
export interface PausedEvent extends EventBase {
  /** Tells this event from the others. */
  readonly type: 'paused';
  /** Why the radio is off. */
  readonly reason: GapReason;
  /** Present if the reader had gone silent: how long before `time` it was last heard. */
  readonly silentMs?: number;
  /** Present if the process was held up. The reads that waited meanwhile follow the gap. */
  readonly stalled?: true;
}

/** A gap has ended: no tag could be seen during the `durationMs` before `time`. */
export interface GapEvent extends EventBase {
  /** Tells this event from the others. */
  readonly type: 'gap';
  /** Why the radio was off. */
  readonly reason: GapReason;
  /** How long it was off. */
  readonly durationMs: number;
  /** Present if the process was held up. The gap's length is then part of `skippedMs` as well. */
  readonly stalled?: true;
}

/** The account of a run. */
export interface RunSummary {
  /** Reads that were delivered. */
  readonly reads: number;
  /** Reads that the reader let through although they were outside the prefix or antennas asked for. */
  readonly filtered: number;
  /** Lines that could not be used. */
  readonly discarded: number;
  /** Rounds that the reader reported as empty. */
  readonly emptyRounds: number;
  /** How often the radio was off in mid-run. */
  readonly gaps: number;
  /** How long it was off in all. */
  readonly gapMs: number;
  /** How long the run took. */
  readonly durationMs: number;
  /** The reader's own count of reads, where its stop lines were seen. */
  readonly readerCount?: number;
  /** Reads that the reader counted and that never arrived whole. Negative if more arrived than it counted. */
  readonly missing: number;
  /** Roughly how many tags were in front of the fullest antenna at the end, if the run fitted itself to the field. */
  readonly fieldSize?: number;
}

/** The run is over. */
export interface StoppedEvent extends EventBase {
  /** Tells this event from the others. */
  readonly type: 'stopped';
  /** `finished` if the reader ended the run, `stopped` if the host did, `cut` if it had no proper end. */
  readonly reason: 'finished' | 'stopped' | 'cut';
  /** The account of the run. */
  readonly summary: RunSummary;
}

/** Everything that an inventory reports apart from reads. */
export type RunEvent = StartedEvent | EmptyEvent | DiscardedEvent | PausedEvent | GapEvent | StoppedEvent;

/** A read, or any other event of an inventory. */
export type InventoryEvent<Read extends TagRead = TagRead> = Read | RunEvent;
