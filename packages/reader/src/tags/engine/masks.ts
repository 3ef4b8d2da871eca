import type { Mask, MaskAction } from '@rxfid/codec';
import { toHex } from '@rxfid/codec/internal';
import type { SelectionMethod } from '../results.js';
import type { TagIdentity } from '../target.js';
import { wordsIn } from './words.js';

const EPC_BIT_ADDRESS = 32;
const PC_BIT_ADDRESS = 16;
const PC_LENGTH_BITS = 5;
/** The whole bytes that fit in a mask. Two masks cover the longest EPC. */
const MASK_DIGITS = 62;
const EVERY_TAG: Mask = { bank: 'epc', bitAddress: 0, data: '' };

interface Method {
  /** The state that the inventory asks for. */
  readonly inventoryTarget: 'A' | 'B';
  readonly flag: Required<Mask>['target'];
  /** The actions that let only the matching tags take part, that then drop the others, and that add the matching ones. */
  readonly actions: readonly [first: MaskAction, and: MaskAction, or: MaskAction];
}

/**
 * The safest comes first. Tags wake in state A with SL off, so under the first two a tag that misses the Selects, or arrives
 * after them, stays out. The third lets it in, but it is the one that the manual shows.
 */
export const SELECTION_METHODS: Readonly<Record<SelectionMethod, Method>> = {
  'target-b': { inventoryTarget: 'B', flag: 'session', actions: ['all-but', 'add-others', 'remove'] },
  'sl-flag': { inventoryTarget: 'A', flag: 'selected', actions: ['only', 'require', 'add'] },
  'target-a': { inventoryTarget: 'A', flag: 'session', actions: ['only', 'require', 'add'] },
};

/** Four masks that pick the tags with this identity, and those with `orTid`, which goes only with an identity that has no TID. */
export function masksFor(method: SelectionMethod, { epc, tid }: TagIdentity, orTid?: string): Mask[] {
  const { flag: target, actions } = SELECTION_METHODS[method];
  const [first, and, or] = actions;
  const tests = [...(epc === undefined ? [] : epcTests(epc)), ...(tid ? [tidTest(tid)] : [])];
  const masks = (tests.length > 0 ? tests : [EVERY_TAG]).map((test, index): Mask => ({
    ...test,
    target,
    action: index === 0 ? first : and,
  }));
  if (orTid !== undefined) masks.push({ ...tidTest(orTid), target, action: or });
  return [0, 1, 2, 3].map((index) => masks[index] ?? { ...EVERY_TAG, active: false });
}

function tidTest(tid: string): Mask {
  return { bank: 'tid', bitAddress: 0, data: tid };
}

function epcTests(epc: string): Mask[] {
  const tests: Mask[] = [];
  for (let digit = 0; digit < epc.length; digit += MASK_DIGITS) {
    const data = epc.slice(digit, digit + MASK_DIGITS);
    tests.push({ bank: 'epc', bitAddress: EPC_BIT_ADDRESS + digit * 4, data });
  }
  const length = toHex(wordsIn(epc) << (8 - PC_LENGTH_BITS), 2);
  return [...tests, { bank: 'epc', bitAddress: PC_BIT_ADDRESS, bits: PC_LENGTH_BITS, data: length }];
}
