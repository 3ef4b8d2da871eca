import type { XdataFailure, XdataResult } from '../inventory/tag-read.js';
import { chipModelOf } from './chip-models.js';
import { MEMORY_OVERRUN, NON_SPECIFIC_ERROR } from './tag-errors.js';

export { chipModelOf, type ChipModel } from './chip-models.js';

/** The length of most TIDs, and the most that is taken of one that declares no length. */
export const USUAL_TID_WORDS = 6;

/** What a TID says of its chip. */
export interface Tid {
  /** The chip maker's 9-bit number, as GS1 registers it. */
  readonly maker: number;
  /** The maker's name, for the common ones. */
  readonly makerName?: string;
  /** The maker's 12-bit model number. */
  readonly model: number;
  /** The model's name, such as `Higgs-3`, for the common ones. */
  readonly modelName?: string;
  /** Whether the TID has the extended header. */
  readonly extended: boolean;
  /** The serial in hex, where the extended header declares one or the model is known to have one, and all of it was given. */
  readonly serial?: string;
}

const MAKER_NAMES = new Map([
  [0x001, 'Impinj'],
  [0x002, 'Texas Instruments'],
  [0x003, 'Alien Technology'],
  [0x005, 'Atmel'],
  [0x006, 'NXP Semiconductors'],
  [0x007, 'STMicroelectronics'],
  [0x00b, 'EM Microelectronic'],
]);

/** Whether the first word of a TID announces the extended header in word 2. */
export function isExtendedTid(hex: string): boolean {
  return /^E2[89A-F]/i.test(hex);
}

/** The length of an extended TID up to the end of its serial, once its first three words are known. */
export function extendedTidWords(hex: string): number | undefined {
  if (!isExtendedTid(hex) || hex.length < 12) return undefined;
  const serialization = parseInt(hex.charAt(8), 16) >>> 1;
  return serialization === 0 ? 3 : 5 + serialization;
}

/** The serial in a TID, if it has one and all of it is there. One of class E0 (ISO/IEC 7816-6) has one within 64 bits. */
export function serialOfTid(hex: string): string | undefined {
  const between = (start: number, end: number): string | undefined =>
    end > start && hex.length >= end * 4 ? hex.slice(start * 4, end * 4).toUpperCase() : undefined;
  if (/^E0/i.test(hex)) return between(1, 4);
  if (isExtendedTid(hex)) return between(3, extendedTidWords(hex) ?? 0);
  return chipModelOf(hex)?.hasUndeclaredSerial ? between(2, USUAL_TID_WORDS) : undefined;
}

/** Whether a read failed because the bank ends before it does. A tag with no specific error codes gives the non-specific one. */
export function isPastEndOfBank({ code }: XdataFailure): boolean {
  return code === MEMORY_OVERRUN || code === NON_SPECIFIC_ERROR;
}

/**
 * Puts a TID together from reads of its bank, and so decides where it ends. An extended TID ends with its serial. Any other
 * ends after 96 bits, or where its memory does. Only the tag's own refusal shows where that is: a read that got no answer
 * never shortens a TID.
 */
export function wholeTid(read: (wordAddress: number, words: number) => XdataResult): XdataResult {
  const head = read(0, 2);
  if (!head.ok) return head;

  // An extended TID that is shorter than 96 bits has no serial, and ends with its header in word 2.
  for (const words of [4, isExtendedTid(head.data) ? 1 : 2]) {
    const middle = read(2, words);
    if (!middle.ok && isPastEndOfBank(middle)) continue;
    if (!middle.ok) return middle;
    const tid = head.data + middle.data;
    const declared = extendedTidWords(tid) ?? USUAL_TID_WORDS;
    if (declared <= USUAL_TID_WORDS || words !== 4) return { ok: true, data: tid.slice(0, declared * 4) };
    const tail = read(USUAL_TID_WORDS, declared - USUAL_TID_WORDS);
    return tail.ok ? { ok: true, data: tid + tail.data } : tail;
  }
  return head;
}

/**
 * Reads the maker, model and serial from a TID in hex. The first 32 bits name a chip model, not a tag. Gives
 * nothing for what is no Gen2 TID, which is two or more whole words that start with `E2`.
 *
 * @example
 * ```ts
 * import { parseTid } from '@rxfid/codec';
 *
 * const tid = parseTid('E2801160200074CF085109A1');
 * console.log(tid?.makerName, tid?.serial); // Impinj 74CF085109A1
 * ```
 */
export function parseTid(hex: string): Tid | undefined {
  if (typeof hex !== 'string' || !/^E2[0-9A-F]{6}([0-9A-F]{4})*$/i.test(hex)) {
    return undefined;
  }
  const maker = parseInt(hex.slice(2, 5), 16) & 0x1ff;
  const makerName = MAKER_NAMES.get(maker);
  const modelName = chipModelOf(hex)?.name;
  const serial = serialOfTid(hex);
  return {
    maker,
    ...(makerName !== undefined && { makerName }),
    model: parseInt(hex.slice(5, 8), 16),
    ...(modelName !== undefined && { modelName }),
    extended: isExtendedTid(hex),
    ...(serial !== undefined && { serial }),
  };
}
