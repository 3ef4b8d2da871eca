import type { Bank, Mask } from '@rxfid/codec';
import { MASK_SLOTS } from '../mask-slots.js';
import { EPC_BIT_ADDRESS, prefixMasks } from '../options.js';

/** The tags in which the last `bits` bits of some field have this value. With no bits, that is every tag. */
interface LowBits {
  readonly bits: number;
  readonly value: number;
}

/**
 * The fields that a crowd can be divided by. The CRC that every tag stores in front of its EPC is as good as random. Tags
 * with one EPC have one CRC too, and differ only in the serial number at the end of a 96-bit TID.
 */
export type Divider = 'crc' | 'tid';

const FIELDS: Record<Divider, { readonly bank: Bank; readonly endBit: number; readonly maxBits: number }> = {
  crc: { bank: 'epc', endBit: 16, maxBits: 16 },
  tid: { bank: 'tid', endBit: 96, maxBits: 8 },
};
const WORD_BITS = 16;
const MAX_MASK_DIGITS = 63;

/** Some of the tags in the field: those that meet all of these conditions. */
export interface Selection extends Readonly<Record<Divider, LowBits>> {
  /** The EPC starts with one of these, if there are any. */
  readonly prefixes: readonly string[];
  /** The EPC is this one. */
  readonly only?: string;
  /** The EPC is none of these. */
  readonly without: readonly string[];
}

export function wholeField(prefixes: readonly string[]): Selection {
  const isCovered = (prefix: string): boolean =>
    prefixes.some((other) => other !== prefix && prefix.startsWith(other));
  const all = { bits: 0, value: 0 };
  return {
    prefixes: [...new Set(prefixes)].filter((one) => !isCovered(one)),
    crc: all,
    tid: all,
    without: [],
  };
}

export function masksOf({ prefixes, crc, tid, only, without }: Selection): Mask[] {
  const masks = prefixMasks(prefixes);
  const keep = (mask: Mask): number =>
    masks.push({ ...mask, action: masks.length === 0 ? 'only' : 'require' });
  if (crc.bits > 0) keep(lowBitsMask('crc', crc));
  if (only !== undefined) keep(epcMask(only));
  if (tid.bits > 0) keep(lowBitsMask('tid', tid));
  for (const epc of without)
    masks.push({ ...epcMask(epc), action: masks.length === 0 ? 'all-but' : 'remove' });
  return masks;
}

/** Masks that contradict each other. A reader that still finds tags with them does not apply masks. */
export const NO_TAG_MASKS: readonly Mask[] = [
  { ...lowBitsMask('crc', { bits: 1, value: 0 }), action: 'only' },
  { ...lowBitsMask('crc', { bits: 1, value: 1 }), action: 'require' },
];

/** Smaller selections that together make up the given one. */
export interface Division {
  readonly selections: readonly Selection[];
  readonly by: Divider | 'prefix' | 'epc';
}

/** Divides a selection, if masks can. `commonEpc` is an EPC that most of its tags share. */
export function divide(selection: Selection, commonEpc: string | undefined): Division | undefined {
  const { prefixes, only, without } = selection;
  if (prefixes.length > 1)
    return { by: 'prefix', selections: prefixes.map((prefix) => ({ ...selection, prefixes: [prefix] })) };

  if (only === undefined && commonEpc !== undefined) {
    const others = { ...selection, without: [...without, commonEpc] };
    const copies = { ...selection, only: commonEpc, without: [] };
    return fitsReader(others) ? { by: 'epc', selections: [copies, others] } : undefined;
  }
  const by = only === undefined ? 'crc' : 'tid';
  const selections = [0, 1].map((value) => narrow(selection, by, { bits: 1, value }));
  return selection[by].bits < FIELDS[by].maxBits && selections.every(fitsReader)
    ? { by, selections }
    : undefined;
}

/** One in 2^bits of a selection's tags. Four prefixes leave no mask for that, so it can take two selections, or be impossible. */
export function sampleOf(selection: Selection, by: Divider, sample: LowBits): Selection[] {
  const { prefixes } = selection;
  const groups = prefixes.length < MASK_SLOTS ? [prefixes] : [prefixes.slice(0, 2), prefixes.slice(2)];
  return groups
    .map((group) => narrow({ ...selection, prefixes: group }, by, sample))
    .filter((one) => one[by].bits <= WORD_BITS && fitsReader(one));
}

function narrow(selection: Selection, by: Divider, more: LowBits): Selection {
  const { bits, value } = selection[by];
  return { ...selection, [by]: { bits: bits + more.bits, value: value + (more.value << bits) } };
}

function fitsReader(selection: Selection): boolean {
  return masksOf(selection).length <= MASK_SLOTS;
}

function lowBitsMask(by: Divider, { bits, value }: LowBits): Mask {
  const { bank, endBit } = FIELDS[by];
  const data = (value << (WORD_BITS - bits)).toString(16).toUpperCase().padStart(4, '0');
  return { bank, bitAddress: endBit - bits, bits, data };
}

function epcMask(epc: string): Mask {
  return { bank: 'epc', bitAddress: EPC_BIT_ADDRESS, data: epc.slice(0, MAX_MASK_DIGITS) };
}
