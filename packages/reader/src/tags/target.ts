import type { Mask } from '@rxfid/codec';
import { check, hex, object, refine, ruled, toHex } from '@rxfid/codec/internal';
import { Gs1Error, parseEpc } from '@rxfid/gs1';
import { ReaderError, unwrap } from '../error.js';
import { wordsIn } from './words.js';

/** A tag by its EPC, its TID or both. A read, and the `tag` of a result, will do. */
export interface TagIdentity {
  /** The whole EPC, as hex or a tag URI. A tag whose EPC only starts with it is another tag. */
  readonly epc?: string;
  /** The TID or its start, as 2 to 15 words of hex. */
  readonly tid?: string;
}

/** Whichever tag answers most strongly. */
export interface NearestTag {
  /** By how much it must beat every other tag, from 1 to 30 in the reader's relative dB. */
  readonly nearestByDb: number;
}

/** The one tag that a call is meant for. A string is an EPC. */
export type TagTarget = string | TagIdentity | NearestTag;

const EPC_BIT_ADDRESS = 32;
const PC_BIT_ADDRESS = 16;
const PC_LENGTH_BITS = 5;
/** The whole bytes that fit in a mask. Two masks cover the longest EPC. */
const MASK_DIGITS = 62;

const identityType = ruled(
  object(
    {},
    {
      epc: refine('hex or a tag URI', (value) => typeof value === 'string'),
      tid: hex('2 to 15 whole words of hex', (digits) => digits >= 8 && digits <= 60 && digits % 4 === 0),
    },
  ),
  ({ epc, tid }) => ((epc ?? tid) === undefined ? 'needs an epc, a tid or nearestByDb' : undefined),
);

const nearestType = object({
  nearestByDb: refine(
    'a number from 1 to 30',
    (value): value is number => typeof value === 'number' && value >= 1 && value <= 30,
  ),
});

export function checkTarget(target: TagTarget): TagIdentity | NearestTag {
  const given: object = typeof target === 'string' ? { epc: target } : (Object(target) as object);
  if ('nearestByDb' in given) return unwrap(check(nearestType, given, 'The target'));

  // What came from the reader has more fields, and its TID is empty if that could not be read.
  const seen = given as TagIdentity;
  const named = 'pc' in given ? { epc: seen.epc, tid: seen.tid || undefined } : given;
  const { epc, tid } = unwrap(check(identityType, named, 'The target'));
  // A tag can hold any words, even ones that look like a PC word and an EPC.
  const isAsRead = epc === undefined || /^([0-9A-F]{4}){0,31}$/i.test(epc);
  return { epc: isAsRead ? epc?.toUpperCase() : checkEpc(epc), tid };
}

export function checkEpc(epc: string): string {
  try {
    return parseEpc(epc);
  } catch (cause) {
    if (!(cause instanceof Gs1Error)) throw cause;
    throw new ReaderError('invalid-argument', cause.message, { cause });
  }
}

/** What may be wrong with an EPC that no tag has. */
export function doubtAbout(epc: string): string | undefined {
  try {
    parseEpc(epc);
  } catch (error) {
    if (error instanceof Gs1Error && error.code === 'pc-and-epc') return error.message;
  }
  return undefined;
}

/**
 * Four masks that put the tags with this identity in state B, and all others in A. Tags wake in A, so with inventory
 * target B one that misses the Selects, or arrives after them, stays out. The usual way round would let it in.
 */
export function masksFor({ epc, tid }: TagIdentity): Mask[] {
  const everyTag: Mask = { bank: 'epc', bitAddress: 0, data: '' };
  const tests: Mask[] = epc === undefined ? [] : epcTests(epc);
  if (tid) tests.push({ bank: 'tid', bitAddress: 0, data: tid });

  const [first = everyTag, ...others] = tests;
  const narrowing = [0, 1, 2].map((index): Mask => {
    const test = others[index];
    return test ? { ...test, action: 'add-others' } : { ...everyTag, active: false };
  });
  return [{ ...first, action: 'all-but' }, ...narrowing];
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
