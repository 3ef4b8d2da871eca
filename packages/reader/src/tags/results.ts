/** A tag as it last answered. It can be given as the target of another call. */
export interface FoundTag {
  /** The EPC in hex, without the PC word. */
  readonly epc: string;
  /** The protocol control word. */
  readonly pc: string;
  /** The TID in hex: up to the end of its serial, or else up to 6 words. */
  readonly tid: string;
  /** Whether the TID has a serial, and no clone of it was seen. Without one, a twin can take the tag's place unnoticed. */
  readonly hasSerial: boolean;
  /** Present if the tag gave several EPCs, as some sensors do. As a target, it is then known by its TID alone. */
  readonly hasChangingEpc?: true;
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
  /** Something that the caller may not expect, such as an EPC that was written under a PC word that says ISO. */
  readonly warning?: string;
  /** Why the reader is not yet back as it was. That is then done before anything else, and on reconnect. */
  readonly cleanupError?: Error;
}

/** Memory that was read twice, with the same result. */
export interface TagData extends TagVerified {
  /** The words, in upper-case hex. */
  readonly data: string;
}

/**
 * What can be seen of a password without knowing it.
 *
 * - `zero`: the tag has none set.
 * - `readable`: one is set, and whoever made this call can read it.
 * - `locked`: it cannot be read.
 * - `absent`: the chip has no memory for it.
 */
export type PasswordState = 'zero' | 'readable' | 'locked' | 'absent';

/** All that can be learnt of a tag without writing to it. It never holds a password. */
export interface TagInspection extends TagVerified {
  /** Each bank whole, in upper-case hex. The EPC bank starts with the CRC and the PC. One that is locked against reading is absent. */
  readonly memory: Readonly<Partial<Record<'epc' | 'tid' | 'user', string>>>;
  /** The state of each password. */
  readonly passwords: Readonly<Record<'access' | 'kill', PasswordState>>;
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
  /**
   * Present if the cause is a limit of the chip or the reader, so that trying again cannot help.
   *
   * - `fixed-passwords`: the chip lacks a password that the call needs.
   * - `lock-needs-password`: the reader or the chip will not lock a tag that has no access password.
   */
  readonly reason?: 'fixed-passwords' | 'lock-needs-password';
  /** Present if it is certain that this call left the tag as it found it. */
  readonly isUnchanged?: true;
  /** When `out-of-range`, how many words the bank has. */
  readonly bankWords?: number;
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

/**
 * How the masks pick a tag.
 *
 * - `target-b`: they send it to state B, and the reader asks for B.
 * - `sl-flag`: they set its SL flag, and the reader asks for that.
 * - `target-a`: they send every other tag to state B, and the reader asks for A.
 */
export type SelectionMethod = 'target-b' | 'sl-flag' | 'target-a';

/** Which way of selecting a tag works on a reader. */
export interface SelectionCheck {
  /** `no-tag` means that the test needs a tag in the field, and `fails` that the reader obeys no mask. */
  readonly status: 'works' | 'no-tag' | 'fails';
  /** The safest method that was seen to work, when the status is `works`. */
  readonly method?: SelectionMethod;
  /** The finding, in whole sentences. */
  readonly message: string;
  /** As {@link TagVerified.cleanupError}. */
  readonly cleanupError?: Error;
}
