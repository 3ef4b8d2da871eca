import type { Mask } from '@rxfid/codec';
import type { Answers } from './answers.js';

/** A number of rounds on one antenna. */
export interface RoundsStep {
  /** A sample is brief, so it goes before other antennas' turns. */
  readonly kind: 'rounds' | 'sample';
  readonly q: number;
  readonly rounds: number;
  /** With none, the run's own masks apply. */
  readonly masks?: readonly Mask[];
}

/** A stretch of listening to the whole field. One follows another with no break, and antennas can share them. */
export interface ListenStep {
  readonly kind: 'listen';
  readonly q: number;
  readonly forMs: number;
  /** Whether no tag was there just before. */
  readonly isEmpty: boolean;
  /** Whether the number of reads is all that is wanted. */
  readonly countsOnly?: boolean;
}

export type Step = RoundsStep | ListenStep;

/** Logic that asks for one step after another, and is given the answers to each. It thus needs no I/O of its own. */
export type Steps<Result = void> = Generator<Step, Result, Answers>;
