import { hexToWords, wordsToHex } from '../hex.js';
import type { ChipRules } from './chip-models.js';
import { crc16 } from './crc.js';
import { Flags } from './flags.js';
import { allows, applyLockBits, type Locks } from './locks.js';

export const BANK = { reserved: 0, epc: 1, tid: 2, user: 3 } as const;
export const PC_LENGTH_SHIFT = 11;
export const PC_FLAGS = 0x07ff;
export const PC_XPC = 0x0200;
export const PC_WORD = 1;
export const FIRST_EPC_WORD = 2;
const XPC_WORD = 0x21;
const PC_USER_MEMORY = 0x0400;
/** Bits 3 to 7 of user memory. */
const USER_DATA_BITS = 0x1f00;
const LOCK_EVERYTHING = 0xfffff;
export const FAST_ID_WORDS = 6;

export const TAG_ERROR = { notSupported: 0x01, overrun: 0x03, locked: 0x04, lowPower: 0x0b } as const;

/** How a tag turns a command down: with a Gen2 error code, or by not answering. */
export type Refusal = (typeof TAG_ERROR)[keyof typeof TAG_ERROR] | 'silence';

/** A tag as it leaves the factory. Memory is hex. */
export interface ChipContents extends ChipRules {
  readonly passwords: string;
  readonly pcFlags: number;
  readonly xpc: string;
  readonly epc: string;
  readonly epcWords: number;
  readonly tid: string;
  readonly user: string;
  readonly locks: Locks;
  readonly fastId: boolean;
  readonly sensorWords: number;
}

/** The memory and rules of one Gen2 tag. `secured` says that it was given its access password, or has none. */
export class Chip {
  readonly flags = new Flags();
  readonly xpc: string;
  locks: Locks;
  killed = false;
  /** As many words of the EPC bank as the PC says. */
  epc = '';
  private readonly banks: readonly number[][];
  private replies = 0;

  constructor(private readonly contents: ChipContents) {
    const pc = ((contents.epc.length / 4) << PC_LENGTH_SHIFT) | contents.pcFlags;
    const epcBank = [0, pc, ...hexToWords(contents.epc.padEnd(contents.epcWords * 4, '0'))];
    this.banks = [
      hexToWords(contents.passwords),
      epcBank,
      hexToWords(contents.tid),
      hexToWords(contents.user),
    ];
    this.xpc = contents.xpc;
    this.locks = contents.locks;
    this.refreshEpcBank();
  }

  get pc(): number {
    return this.bank(BANK.epc)[PC_WORD]!;
  }

  get killPassword(): string {
    return wordsToHex(this.bank(BANK.reserved).slice(0, 2));
  }

  get accessPassword(): string {
    return wordsToHex(this.bank(BANK.reserved).slice(2));
  }

  bank(bank: number): readonly number[] {
    return this.banks[bank]!;
  }

  /** What the tag sends when it is singulated, which need not be what its memory holds. */
  reply(): { readonly pc: number; readonly xpc: string; readonly epc: string } {
    const { fastId, sensorWords } = this.contents;
    if (!fastId && sensorWords === 0) return this;
    const words = hexToWords(this.epc).fill(
      ++this.replies & 0xffff,
      Math.max(0, this.epc.length / 4 - sensorWords),
    );
    if (fastId) words.push(...this.bank(BANK.tid).slice(0, FAST_ID_WORDS));
    return {
      pc: (words.length << PC_LENGTH_SHIFT) | (this.pc & PC_FLAGS),
      xpc: this.xpc,
      epc: wordsToHex(words),
    };
  }

  /** Whether a Select matches. One that runs past the end of the bank does not, and passwords cannot be probed. */
  matches(bank: number, bitAddress: number, bitLength: number, mask: readonly number[]): boolean {
    if (bitLength === 0) return true;
    const words = this.bank(bank);
    if (bank === BANK.reserved || bitAddress + bitLength > words.length * 16) return false;
    for (let bit = 0; bit < bitLength; bit++) {
      if (bitAt(words, bitAddress + bit) !== bitAt(mask, bit)) return false;
    }
    return true;
  }

  read(bank: number, wordAddress: number, count: number, secured: boolean): number[] | Refusal {
    const inXpc = bank === BANK.epc && wordAddress >= XPC_WORD;
    const start = inXpc ? wordAddress - XPC_WORD : wordAddress;
    const words = (inXpc ? hexToWords(this.xpc) : this.bank(bank)).slice(start, start + count);
    if (words.length < count) return TAG_ERROR.overrun;
    const hidden =
      bank === BANK.reserved && words.some((_, index) => !this.isOpen(bank, start + index, secured));
    return hidden ? TAG_ERROR.locked : words;
  }

  /** Why the tag would not take this word, if it would not. */
  refusalToWrite(bank: number, wordAddress: number, word: number, secured: boolean): Refusal | undefined {
    const size = this.bank(bank).length;
    if (wordAddress >= size) return TAG_ERROR.overrun;
    if (!this.isOpen(bank, wordAddress, secured)) return TAG_ERROR.locked;
    const password = wordAddress < 2 ? 'killPassword' : 'accessPassword';
    if (bank === BANK.reserved && this.contents.fixedPasswords?.includes(password)) return TAG_ERROR.locked;
    if (bank !== BANK.epc) return undefined;
    if (wordAddress < PC_WORD) return TAG_ERROR.notSupported;
    const tooLong = wordAddress === PC_WORD && FIRST_EPC_WORD + (word >> PC_LENGTH_SHIFT) > size;
    return tooLong ? TAG_ERROR.overrun : undefined;
  }

  store(bank: number, wordAddress: number, word: number): void {
    this.banks[bank]![wordAddress] = word;
    if (bank === BANK.epc || this.contents.computesUserBit) this.refreshEpcBank();
  }

  lock(lockBits: number, secured: boolean): Refusal | undefined {
    if (!secured) return 'silence';
    if (this.contents.locksOnlyAsAWhole && lockBits !== LOCK_EVERYTHING) return TAG_ERROR.notSupported;
    const locks = applyLockBits(this.locks, lockBits);
    if (!locks) return TAG_ERROR.locked;
    this.locks = locks;
    return undefined;
  }

  kill(password: string): Refusal | undefined {
    if (password !== this.killPassword) return 'silence';
    if (isZero(password)) return TAG_ERROR.notSupported;
    this.killed = true;
    return undefined;
  }

  private isOpen(bank: number, wordAddress: number, secured: boolean): boolean {
    const { killPassword, accessPassword, epc, tid, user } = this.locks;
    const password = wordAddress < 2 ? killPassword : accessPassword;
    return allows([password, epc, tid, user][bank]!, secured);
  }

  /** The tag works out its XPC bit and its CRC for itself. */
  private refreshEpcBank(): void {
    const words = this.banks[BANK.epc]!;
    words[PC_WORD] = this.xpc === '' ? this.pc & ~PC_XPC : this.pc | PC_XPC;
    if (this.contents.computesUserBit) {
      const hasUserData = ((this.bank(BANK.user)[0] ?? 0) & USER_DATA_BITS) !== 0;
      words[PC_WORD] = hasUserData ? this.pc | PC_USER_MEMORY : this.pc & ~PC_USER_MEMORY;
    }
    const end = FIRST_EPC_WORD + (this.pc >> PC_LENGTH_SHIFT);
    words[0] = crc16(words.slice(PC_WORD, end));
    this.epc = wordsToHex(words.slice(FIRST_EPC_WORD, end));
  }
}

export function isZero(password: string): boolean {
  return password === '00000000';
}

function bitAt(words: readonly number[], bitAddress: number): number {
  return (words[bitAddress >> 4]! >> (15 - (bitAddress & 15))) & 1;
}
