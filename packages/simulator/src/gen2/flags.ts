/** The index of the SL flag, after those of sessions 0 to 3. */
export const SL = 4;

/** Gen2 allows 0.5 to 5 s. */
const S1_PERSISTENCE_MS = 1000;
/** Gen2 asks for more than 2 s. */
const UNPOWERED_PERSISTENCE_MS = 5000;

/** What a Select does to a flag. To assert is to set SL, or to put a session's flag to A. */
export type FlagChange = 'assert' | 'deassert' | 'flip' | 'none';

/** For each Select action, what it does to the tags that match and to the others. */
export const SELECT_ACTIONS: readonly (readonly [matching: FlagChange, others: FlagChange])[] = [
  ['assert', 'deassert'],
  ['assert', 'none'],
  ['none', 'deassert'],
  ['flip', 'none'],
  ['deassert', 'assert'],
  ['deassert', 'none'],
  ['none', 'assert'],
  ['none', 'flip'],
];

/** One pass of the reader's carrier over the tags on an antenna. */
export interface Pass {
  /** The pass that this one follows with no break in the carrier, by its number. */
  readonly follows: number | undefined;
  readonly number: number;
  readonly startMs: number;
  /** Moves on for as long as the pass lasts. */
  endMs: number;
}

/** A tag's four inventoried flags and its SL flag, and how long each outlasts the field. */
export class Flags {
  private readonly asserted = [true, true, true, true, false];
  private s1SetAtMs = 0;
  private lastPass: Pass | undefined;

  /** Powers the tag, first letting go of whatever it would have forgotten since it last had power. */
  energise(pass: Pass): void {
    const last = this.lastPass;
    this.lastPass = pass;
    if (pass.startMs - this.s1SetAtMs > S1_PERSISTENCE_MS) this.asserted[1] = true;
    if (!last || last.number === pass.follows) return;
    this.asserted[0] = true;
    if (pass.startMs - last.endMs > UNPOWERED_PERSISTENCE_MS) {
      this.asserted.fill(true, 2, SL);
      this.asserted[SL] = false;
    }
  }

  isAsserted(flag: number): boolean {
    return this.asserted[flag] === true;
  }

  change(flag: number, change: FlagChange, nowMs: number): void {
    if (change === 'none') return;
    this.asserted[flag] = change === 'flip' ? !this.asserted[flag] : change === 'assert';
    if (flag === 1) this.s1SetAtMs = nowMs;
  }
}
