import type { BitReader } from './bits.js';

/** How one field's value is held in bits. `accepts` guards both directions, so they cannot disagree. */
export interface Coding {
  /** What `accepts` asks for, in words that follow "must be". */
  readonly rule: string;
  /** Whether a pattern may give a range for it. */
  readonly ordered?: boolean;
  accepts(value: string): boolean;
  /** Only for an accepted value. */
  write(value: string): string;
  /** Bits that hold no legal value give text that `accepts` refuses. */
  read(reader: BitReader): string;
}
