import type { Bank, LockAreas } from '@rxfid/codec';
import type { CallOptions } from '../calls/options.js';
import type { FoundTag } from './results.js';

/** Options of every call on a tag. */
export interface FindOptions extends CallOptions {
  /** The antenna, 1 to 4. Default: the target's, or else the one in use, or each of those that the reader multiplexes. */
  readonly antenna?: number;
}

/** Options of a call that reads or writes memory. */
export interface AccessOptions extends FindOptions {
  /** The tag's access password, 8 hex digits. Default: none. */
  readonly password?: string;
}

/** Options of a call that writes memory. */
export interface WriteOptions extends AccessOptions {
  /** Whether to try BlockWrite first, which is quicker on chips that have it. Default: false. */
  readonly blockWrite?: boolean;
}

/** Options of {@link TagCalls.lockTag}. */
export interface LockOptions extends FindOptions {
  /** The tag's access password, 8 hex digits. Zero will do only if every state is `permanently-locked`. */
  readonly password: string;
  /** Must be true if any state is permanent. Default: false. */
  readonly confirm?: boolean;
}

/** Options of {@link TagCalls.killTag}. */
export interface KillOptions extends FindOptions {
  /** Must be true: a killed tag never answers again. */
  readonly confirm: boolean;
}

/** Words of a tag's memory. */
export interface MemoryRange {
  /** The bank. */
  readonly bank: Bank;
  /** The first word. In the EPC bank, the PC is word 1 and the EPC starts at 2. Default: 0. */
  readonly wordAddress?: number;
  /** How many 16-bit words, 1 to 65,536. */
  readonly words: number;
}

/** Data, and where in a tag's memory it goes. */
export interface MemoryData {
  /** The bank. */
  readonly bank: Bank;
  /** The first word. In the EPC bank, the PC is word 1 and the EPC starts at 2. Default: 0. */
  readonly wordAddress?: number;
  /** 1 to 65,536 whole words of hex. */
  readonly data: string;
}

/** New passwords, 8 hex digits each. `00000000` removes one, and one that is left out stays as it is. */
export interface TagPasswords {
  /** The password that opens locked memory. */
  readonly access?: string;
  /** The password that kills the tag. */
  readonly kill?: string;
}

/** What {@link WholeTagCalls.commissionTag} gives a tag. Whatever is left out stays as it is. */
export interface TagContents {
  /** The new EPC, in any form that {@link TagCalls.writeEpc} takes. */
  readonly epc?: string;
  /** Whole words of hex, written to user memory from word 0. */
  readonly user?: string;
  /** The new passwords. */
  readonly passwords?: TagPasswords;
  /** The areas to lock or unlock, once the rest has been verified. */
  readonly lock?: LockAreas;
}

/** Options of {@link WholeTagCalls.commissionTag}. */
export interface CommissionOptions extends WriteOptions {
  /** Must be true if any lock state is permanent. Default: false. */
  readonly confirm?: boolean;
}

/** Options of {@link ReaderTagCalls.hold}. The signal aborts every call in the hold, and the antenna is their default. */
export interface HoldOptions extends FindOptions {
  /** Is told if the reader is not yet back as it was when the hold ends. That is then done before anything else. */
  readonly onCleanupError?: (error: Error) => void;
}

/** Options of {@link HeldReader.waitForDeparture}. */
export interface DepartureOptions extends FindOptions {
  /** A tag that is weaker than this, in the reader's relative dB, counts as absent. Default: 0. */
  readonly minRssi?: number;
}

/** Options of {@link HeldReader.waitForTag}. */
export interface ArrivalOptions extends DepartureOptions {
  /** By how much the tag must beat every other, from 1 to 30 dB. Default: 6. */
  readonly nearestByDb?: number;
  /** A tag that has been dealt with. It does not end the wait, unless it leaves and comes back. */
  readonly except?: FoundTag;
  /** Is told after each round that showed no new tag, many times a second. */
  readonly onPoll?: (heard: PollResult) => void;
}

/** What a round of {@link HeldReader.waitForTag} heard, when it heard no new tag. */
export interface PollResult {
  /** Whether the tag given as `except` is still there. */
  readonly exceptedTag: boolean;
  /** Whether a tag that is weaker than `minRssi` answered in the last few rounds. */
  readonly weakTag: boolean;
}
