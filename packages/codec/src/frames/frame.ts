import type { LoopPosition, XdataResult } from '../inventory/tag-read.js';

/**
 * Why a line was not used.
 *
 * - `too-long`: it passed the line length limit.
 * - `not-text`: it held a byte that is not printable ASCII.
 * - `length-mismatch`: the EPC's length disagrees with its PC word.
 * - `malformed`: a field is missing, extra or unreadable.
 * - `bad-antenna`: a tag line is whole but for its antenna suffix.
 * - `truncated`: the input ended, or something else began, in the middle of it.
 * - `unexpected`: it is whole but has no place here, such as a memory result with no tag before it.
 */
export type DiscardReason =
  'too-long' | 'not-text' | 'length-mismatch' | 'malformed' | 'bad-antenna' | 'truncated' | 'unexpected';

/** A `TAG=` line. Its fields mean what they do in a read. */
export interface TagFrame {
  /** Tells this frame from the others. */
  readonly type: 'tag';
  /** The EPC in hex, without the PC word. */
  readonly epc: string;
  /** The protocol control word. */
  readonly pc: string;
  /** The extended protocol control words. */
  readonly xpc?: string;
  /** Signal strength in relative dB. */
  readonly rssi?: number;
  /** Magnitude of the in-phase channel. */
  readonly i?: number;
  /** Magnitude of the quadrature channel. */
  readonly q?: number;
  /** The channel that decoded the reply. */
  readonly channel?: 'I' | 'Q';
  /** The carrier frequency. */
  readonly frequencyKhz?: number;
  /** The slot in which the tag answered. */
  readonly slot?: number;
  /** The adaptive inventory's loop fields. */
  readonly loop?: LoopPosition;
  /** The reader's clock, which appears to count milliseconds and wrap at 65,536. */
  readonly clock?: number;
  /** The antenna, 1 to 4. */
  readonly antenna?: number;
}

/** An `XRD<n>=` or `XWR<n>=` line. */
export interface XdataFrame {
  /** Tells this frame from the others. */
  readonly type: 'xdata';
  /** The descriptor that ran, 0 to 3. */
  readonly descriptor: number;
  /** What it gave. */
  readonly result: XdataResult;
}

/** A `STOPINVENTORY` line, in any of its three forms. */
export interface StopFrame {
  /** Tells this frame from the others. */
  readonly type: 'stop';
  /** The run's length by the reader's clock. */
  readonly durationMs: number;
  /** The reader's count of reads. */
  readonly count: number;
  /** The count in hex, where the line does not show which base it is in. `count` then takes it as decimal. */
  readonly countIfHex?: number;
}

/** A line of one or more `KEY=VALUE` pairs. */
export interface FieldsFrame {
  /** Tells this frame from the others. */
  readonly type: 'fields';
  /** The pairs in their order, with keys in upper case. */
  readonly fields: readonly (readonly [key: string, value: string])[];
  /** The line as it came. */
  readonly text: string;
}

/** A line in which the reader refuses a command or reports a failure. */
export interface ErrorFrame {
  /** Tells this frame from the others. */
  readonly type: 'error';
  /** Whether the reader says that it does not know the command. */
  readonly unknownCommand: boolean;
  /** The line as it came. */
  readonly text: string;
}

/** Any other printable line, such as a banner or the result of a lock. */
export interface TextFrame {
  /** Tells this frame from the others. */
  readonly type: 'text';
  /** The line as it came. */
  readonly text: string;
}

/** A damaged line. */
export interface DiscardedFrame {
  /** Tells this frame from the others. */
  readonly type: 'discarded';
  /** What was wrong with it. */
  readonly reason: DiscardReason;
  /** The start of the line, with anything but printable ASCII escaped. */
  readonly text: string;
}

/** `READY>`, `STARTINVENTORY` or `NOTAG`. */
export interface MarkerFrame {
  /** Which of the three it is. */
  readonly type: 'prompt' | 'start' | 'no-tag';
}

/** One unit of the reader's output: a line, or the prompt. */
export type Frame =
  MarkerFrame | TagFrame | XdataFrame | StopFrame | FieldsFrame | ErrorFrame | TextFrame | DiscardedFrame;
