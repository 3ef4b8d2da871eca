import type { Locks } from './locks.js';

/** A real chip that a simulated tag can be. */
export type ChipModelName = 'higgs-3' | 'higgs-4' | 'monza-4qt' | 'monza-r6' | 'ucode-8' | 'ucode-9';

/** Where a chip departs from plain Gen2 memory. */
export interface ChipRules {
  /** Passwords that are zero and cannot be written. */
  readonly fixedPasswords?: readonly ('killPassword' | 'accessPassword')[];
  /** It takes only the Lock command whose payload is all ones. */
  readonly locksOnlyAsAWhole?: boolean;
  /** It works out the PC's user memory bit from the first word of user memory. */
  readonly computesUserBit?: boolean;
}

export interface ChipModel extends ChipRules {
  /** The first three words of its TID. A serial of 48 bits follows. */
  readonly tidStart: string;
  /** How many words its TID bank has after the serial. */
  readonly wordsAfterSerial?: number;
  readonly epcWords: number;
  readonly userWords: number;
  readonly locks?: Partial<Locks>;
}

/** `docs/chips.md` gives the source of each fact, and lists those that have none. */
export const CHIP_MODELS: Readonly<Record<ChipModelName, ChipModel>> = {
  'higgs-3': {
    tidStart: 'E20034120130',
    wordsAfterSerial: 6,
    epcWords: 6,
    userWords: 32,
    computesUserBit: true,
  },
  'higgs-4': { tidStart: 'E2003414011F', epcWords: 8, userWords: 8 },
  'monza-4qt': { tidStart: 'E28011052000', wordsAfterSerial: 6, epcWords: 8, userWords: 32 },
  'monza-r6': {
    tidStart: 'E28011602000',
    epcWords: 6,
    userWords: 0,
    fixedPasswords: ['killPassword', 'accessPassword'],
    locks: { killPassword: 'permanently-locked', accessPassword: 'permanently-locked' },
    locksOnlyAsAWhole: true,
  },
  'ucode-8': { tidStart: 'E28068942000', epcWords: 8, userWords: 0 },
  'ucode-9': { tidStart: 'E28069952000', epcWords: 6, userWords: 0, fixedPasswords: ['accessPassword'] },
};
