import type { Mask, TagRead } from '@rxfid/codec';
import { antennaType, check, hex, object, refine, ruled, toHex } from '@rxfid/codec/internal';
import { Gs1Error, parseEpc } from '@rxfid/gs1';
import { ReaderError, unwrap } from '../error.js';
import { sliceWords, wordsIn } from './engine/words.js';

/**
 * A tag by its EPC, its TID or both. A read, and the `tag` of a result, will do, and bring their antenna with them.
 * A read's TID is its `xdata.tid`. If that failed or is not the start of a TID, the call rejects with `invalid-argument`.
 */
export interface TagIdentity {
  /** The whole EPC, as hex or a tag URI. A tag whose EPC only starts with it is another tag. */
  readonly epc?: string;
  /** The TID or its start, as 2 to 15 words of hex. */
  readonly tid?: string;
}

/** Whichever tag answers most strongly. */
export interface NearestTarget {
  /** By how much it must beat every other tag, from 1 to 30 in the reader's relative dB. */
  readonly nearestByDb: number;
}

/** The one tag that a call is meant for. A string is an EPC. */
export type TagTarget = string | TagIdentity | NearestTarget;

const EPC_BIT_ADDRESS = 32;
const PC_BIT_ADDRESS = 16;
const PC_LENGTH_BITS = 5;
/** The whole bytes that fit in a mask. Two masks cover the longest EPC. */
const MASK_DIGITS = 62;
const MAX_TID_WORDS = 15;
/** Two words, of which the first names an ISO/IEC 15963 allocation class, such as E0 or E2. */
const TID_START = /^E[0-9A-F]{7}/i;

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

export function checkTarget(target: TagTarget): TagIdentity | NearestTarget {
  const given: object = typeof target === 'string' ? { epc: target } : (Object(target) as object);
  if ('nearestByDb' in given) return unwrap(check(nearestType, given, 'The target'));

  const named = isSeen(given) ? { epc: given.epc, tid: tidOf(given) } : given;
  const { epc, tid } = unwrap(check(identityType, named, 'The target'));
  // A tag can hold any words, even ones that look like a PC word and an EPC.
  const isAsRead = epc === undefined || /^([0-9A-F]{4}){0,31}$/i.test(epc);
  return { epc: isAsRead ? epc?.toUpperCase() : checkEpc(epc), tid };
}

/** The antenna that heard a target, if it came from the reader and names one. */
export function antennaOf(target: TagTarget): number | undefined {
  if (!isSeen(target) || target.antenna === undefined) return undefined;
  return unwrap(check(antennaType, target.antenna, "The target's antenna"));
}

/** A read or a result's `tag`, which have more fields than an identity. */
type Seen = TagIdentity & Pick<TagRead, 'antenna' | 'xdata'>;

function isSeen(target: unknown): target is Seen {
  return typeof target === 'object' && target !== null && 'pc' in target;
}

/**
 * Whoever asked for the TID means that very tag, so the EPC alone never stands in: a twin would answer to it. The name
 * `tid` may also have been given to other memory. If that looks like a TID, it is asked for with the EPC, and is not found.
 */
function tidOf({ epc, tid, xdata }: Seen): string | undefined {
  // A found tag's TID is empty if it could not be read.
  if (tid) return tid;
  const result = xdata?.tid;
  if (result === undefined) return undefined;
  if (result.ok && TID_START.test(result.data)) return sliceWords(result.data, 0, MAX_TID_WORDS);

  const fault = result.ok
    ? 'is not the start of a TID. Read 2 words or more from word 0 of the TID bank'
    : `failed (${result.message}). Take a later read, as completeXdata() does`;
  throw new ReaderError(
    'invalid-argument',
    `The xdata.tid of the read of ${epc} ${fault}, or pass read.epc if any tag with that EPC will do.`,
  );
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
export function hintAbout(epc: string): string | undefined {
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
