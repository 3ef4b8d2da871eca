import { readBinary } from '../schemes/binary.js';
import { WORD_BITS, WORD_DIGITS } from '../schemes/bits.js';

const LENGTH_SHIFT = 11;
const XPC_BIT = 0x0200;
const ISO_BIT = 0x0100;
const LOW_BYTE = 0x00ff;

export interface PcAndEpc {
  readonly pc: string;
  readonly epc: string;
}

/** The application family identifier, if the PC word says that the tag follows an ISO standard and not GS1's. */
export function afiOf(pc: string): string | undefined {
  return (parseInt(pc, 16) & ISO_BIT) === 0 ? undefined : pc.slice(2).toUpperCase();
}

/** The low nine bits of the PC word of an ISO tag with this AFI, or of any other tag. */
export function pcBitsOf(afi: string | undefined): number {
  return afi === undefined ? 0 : ISO_BIT | parseInt(afi, 16);
}

/** Whether the first word, taken as a PC, gives the length of the rest. */
export function countsTheRest(hex: string): boolean {
  const epcWords = parseInt(hex.slice(0, WORD_DIGITS), 16) >> LENGTH_SHIFT;
  return epcWords > 0 && hex.length === (epcWords + 1) * WORD_DIGITS;
}

/** Whether hex that is known to start with a PC word has the length that it promises. */
export function isWholeReply(hex: string): boolean {
  const { pc, epc } = splitPc(hex);
  // The length may or may not count extended PC words.
  return countsTheRest(hex) || countsTheRest(pc + epc);
}

/**
 * Whether bare hex is better read as a PC word and an EPC than as an EPC.
 *
 * The length field alone cannot decide: by chance it fits one EPC in 32, and every gdti-96, gsrn-96 and usdod-96.
 */
export function startsWithPc(hex: string): boolean {
  if (!countsTheRest(hex)) return false;
  const words = hex.length / WORD_DIGITS;
  const decoded = readBinary(hex);
  const isGs1 = 'scheme' in decoded && decoded.restIsZero;
  if (isGs1 && Math.ceil(decoded.bits / WORD_BITS) === words) return false;

  const pc = parseInt(hex.slice(0, WORD_DIGITS), 16);
  const isEverydayPc = (pc & (XPC_BIT | ISO_BIT | LOW_BYTE)) === 0;
  if (isEverydayPc) return true;
  // Nearly all EPCs have an even number of words (64, 96 or 128 bits), so a PC in front makes it odd.
  if (words % 2 === 0) return false;
  return !isGs1 || (pc & ISO_BIT) !== 0;
}

/** Splits what a tag sent. Extended PC words stand between the two, and belong to neither. */
export function splitPc(hex: string): PcAndEpc {
  const pc = hex.slice(0, WORD_DIGITS);
  const rest = hex.slice(WORD_DIGITS);
  if ((parseInt(pc, 16) & XPC_BIT) === 0) return { pc, epc: rest };
  const xpcWords = /^[89A-F]/.test(rest) ? 2 : 1;
  return { pc, epc: rest.slice(xpcWords * WORD_DIGITS) };
}
