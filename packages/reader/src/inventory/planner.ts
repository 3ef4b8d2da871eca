import type { Mask, TagRead } from '@rxfid/codec';

/** The base of a count of two digits is in doubt, so no command is given more rounds than this. */
export const MAX_ROUNDS_PER_COMMAND = 9;
/** Rounds on one antenna before the host moves to the next. Each move costs two commands. */
export const ROUNDS_PER_TURN = 2;

/** One inventory command of a run, with the settings that it needs. */
export interface Segment {
  /** The antenna, if the host chooses it. */
  readonly antenna?: number;
  /** How many rounds. With none, the segment runs until it is stopped. */
  readonly rounds?: number;
  readonly q?: number;
  /** Masks to use in place of the run's own. */
  readonly masks?: readonly Mask[];
  /** Whether the masks pick only some of the wanted tags, so that an empty round says nothing of the field. */
  readonly isPartial?: boolean;
}

/** Decides what the radio does next. It does no I/O and has no clock. */
export interface Planner {
  /** Whether a counted run has had all its rounds. */
  readonly isDone: boolean;
  /** Whether the next segment was interrupted before. It is then left to finish, or the run might never get on. */
  readonly mustFinish: boolean;
  /** The segment to run now. Asking again gives the same one, until it has ended. */
  next(): Segment;
  /** Takes a read of the segment that is running, or nothing for a tag line that could not be used. */
  hear(read?: TagRead): void;
  /** Says that the segment has ended, `elapsedMs` after its start or its last review. */
  ended(isComplete: boolean, elapsedMs: number): void;
  /** About how many tags the fullest antenna has, if that is known. */
  readonly fieldSize?: number;
  /** How long to wait before the next segment. */
  readonly restMs?: number;
  /** How long a segment with no count may run before it is reviewed. */
  readonly reviewAfterMs?: number;
  /** Says whether that segment should go on. */
  review(elapsedMs: number): boolean;
}
