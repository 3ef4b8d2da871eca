import type { TagRead } from '@rxfid/codec';
import { antennaType, check, finite, hex, object, refine, ruled, serialOfTid } from '@rxfid/codec/internal';
import { Gs1Error, parseEpc, resolveEpc } from '@rxfid/gs1';
import { ReaderError, unwrap } from '../error.js';
import { sliceWords } from './engine/words.js';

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

export const marginType = finite(1, 30);
const nearestType = object({ nearestByDb: marginType });

export function checkTarget(target: TagTarget): TagIdentity | NearestTarget {
  const given: object = typeof target === 'string' ? { epc: target } : (Object(target) as object);
  if ('nearestByDb' in given) return unwrap(check(nearestType, given, 'The target'));

  const named = isSeen(given)
    ? { epc: given.hasChangingEpc ? undefined : given.epc, tid: tidOf(given) }
    : given;
  const { epc, tid } = unwrap(check(identityType, named, 'The target'));
  // A tag can hold any words, even ones that look like a PC word and an EPC.
  const isAsRead = epc === undefined || /^([0-9A-F]{4}){0,31}$/i.test(epc);
  return { epc: isAsRead ? epc?.toUpperCase() : checkEpc(epc).epc, tid };
}

/** The antenna that heard a target, if it came from the reader and names one. */
export function antennaOf(target: TagTarget): number | undefined {
  if (!isSeen(target) || target.antenna === undefined) return undefined;
  return unwrap(check(antennaType, target.antenna, "The target's antenna"));
}

/** A read or a result's `tag`, which have more fields than an identity. */
type Seen = TagIdentity & Pick<TagRead, 'antenna' | 'xdata'> & { readonly hasChangingEpc?: boolean };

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

/** An EPC in hex, with the ISO bit and AFI of the PC word if the form that it was given in implies them. */
export type NewEpc = ReturnType<typeof resolveEpc>;

export function checkEpc(epc: string): NewEpc {
  try {
    return resolveEpc(epc);
  } catch (cause) {
    if (!(cause instanceof Gs1Error)) throw cause;
    throw new ReaderError('invalid-argument', cause.message, { cause });
  }
}

/** What may be wrong with an EPC that no tag has. */
export function hintAbout(epc: string): string | undefined {
  const ending = epc.slice(-24);
  if (epc.length > ending.length && ending.startsWith('E2') && serialOfTid(ending))
    return `Its end looks like a TID that the tag appends. If it is, name the tag by the TID ${ending}.`;
  try {
    parseEpc(epc);
  } catch (error) {
    if (error instanceof Gs1Error && error.code === 'pc-and-epc') return error.message;
  }
  return undefined;
}
