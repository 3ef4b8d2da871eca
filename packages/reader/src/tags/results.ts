/** A tag as it last answered. It can be given as the target of another call. */
export interface FoundTag {
  /** The EPC in hex, without the PC word. */
  readonly epc: string;
  /** The protocol control word. */
  readonly pc: string;
  /** The TID in hex: up to the end of its serial, or else up to 6 words. */
  readonly tid: string;
  /** Whether the TID declares a serial, and no clone of it was seen. Without one, a twin can take the tag's place unnoticed. */
  readonly hasSerial: boolean;
  /** The median signal strength in relative dB, where the reader gave one. */
  readonly rssi?: number;
  /** The antenna that heard it best, 1 to 4. Absent if the call named none and the reader does not multiplex. */
  readonly antenna?: number;
}

/** The call did what was asked, and saw it on the tag. */
export interface TagVerified {
  /** Tells this result from a failure. */
  readonly status: 'verified';
  /** The tag, as it is now. */
  readonly tag: FoundTag;
  /** Why the reader is not yet back as it was. That is then done before anything else, and on reconnect. */
  readonly cleanupError?: Error;
}

/** Memory that was read twice, with the same result. */
export interface TagData extends TagVerified {
  /** The words, in upper-case hex. */
  readonly data: string;
}

/**
 * Why a call on a tag was not verified.
 *
 * - `not-found`: no tag answered to the target. Nothing was changed.
 * - `ambiguous`: more than one did. Nothing was changed.
 * - `locked`: the memory needs the access password, or is locked for good.
 * - `wrong-password`: the password is not the tag's.
 * - `out-of-range`: the tag has no such memory.
 * - `unknown`: the tag may be unchanged, changed in part or changed in full.
 */
export type TagFailureStatus =
  'not-found' | 'ambiguous' | 'locked' | 'wrong-password' | 'out-of-range' | 'unknown';

/** A call on a tag that was not verified. This is ordinary in radio, so it is a value. It never holds a password. */
export interface TagFailure {
  /** The kind of failure. */
  readonly status: TagFailureStatus;
  /** What happened, and what to do. */
  readonly message: string;
  /** The tag as it was last seen, if it was found. */
  readonly tag?: FoundTag;
  /** When `ambiguous`, the tags that answered, strongest first. */
  readonly candidates?: readonly FoundTag[];
  /** After a write that stopped short, what the words held when they were last read. Absent for the reserved bank. */
  readonly lastRead?: string;
  /** The abort or link failure that interrupted a change. */
  readonly cause?: Error;
  /** As {@link TagVerified.cleanupError}. */
  readonly cleanupError?: Error;
}

/** How a call on a tag ended. */
export type TagResult = TagVerified | TagFailure;

/** Ends an operation from any depth. It reaches the caller as a {@link TagFailure}. */
export class Refusal extends Error {
  constructor(
    readonly status: TagFailureStatus,
    message: string,
    readonly candidates?: readonly FoundTag[],
  ) {
    super(message);
  }
}
