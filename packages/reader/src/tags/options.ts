import type { Bank, LockAreas } from '@rxfid/codec';
import { antennaType, BANKS, check, flag, hex, integer, lockAreasType } from '@rxfid/codec/internal';
import { MAX_ADDRESS, object, oneOf, password, refine, ruled } from '@rxfid/codec/internal';
import type * as t from 'io-ts';
import type { CallOptions } from '../calls/options.js';
import { ReaderError, unwrap } from '../error.js';
import { NO_PASSWORD, PC_WORD, type Patch, type Span } from './engine/words.js';

/** Options of every call on a tag. */
export interface FindOptions extends CallOptions {
  /** The antenna, 1 to 4. Default: the target's, or else the one in use, or each of those that the reader multiplexes. */
  readonly antenna?: number;
}

/** Options of a call that reads or writes memory. */
export interface AccessOptions extends FindOptions {
  /** The tag's access password, 8 hex digits. Default: none. */
  readonly password?: string;
}

/** Options of a call that writes memory. */
export interface WriteOptions extends AccessOptions {
  /** Whether to try BlockWrite first, which is quicker on chips that have it. Default: false. */
  readonly blockWrite?: boolean;
}

/** Options of {@link TagCalls.lockTag}. */
export interface LockOptions extends FindOptions {
  /** The tag's access password, 8 hex digits and not zero. */
  readonly password: string;
  /** Must be true if any state is permanent. Default: false. */
  readonly confirm?: boolean;
}

/** Options of {@link TagCalls.killTag}. */
export interface KillOptions extends FindOptions {
  /** Must be true: a killed tag never answers again. */
  readonly confirm: boolean;
}

/** Words of a tag's memory. */
export interface MemoryRange {
  /** The bank. */
  readonly bank: Bank;
  /** The first word. In the EPC bank, the PC is word 1 and the EPC starts at 2. Default: 0. */
  readonly wordAddress?: number;
  /** How many 16-bit words, 1 to 65,536. */
  readonly words: number;
}

/** Data, and where in a tag's memory it goes. */
export interface MemoryData {
  /** The bank. */
  readonly bank: Bank;
  /** The first word. In the EPC bank, the PC is word 1 and the EPC starts at 2. Default: 0. */
  readonly wordAddress?: number;
  /** 1 to 65,536 whole words of hex. */
  readonly data: string;
}

/** New passwords, 8 hex digits each. `00000000` removes one, and one that is left out stays as it is. */
export interface TagPasswords {
  /** The password that opens locked memory. */
  readonly access?: string;
  /** The password that kills the tag. */
  readonly kill?: string;
}

const MAX_WORDS = 65_536;

const bank = oneOf(...BANKS);
const wordAddress = integer(0, MAX_ADDRESS - MAX_WORDS);
const signal = refine('an AbortSignal', (value): value is AbortSignal => 'aborted' in Object(value));
const common = { signal, antenna: antennaType };
const realPassword = ruled(password(), (value) =>
  value === NO_PASSWORD ? 'must not be zero. Give the tag a password first' : undefined,
);

function checker<Value>(type: t.Type<Value>, subject: string): (value: unknown) => Value {
  return (value) => {
    // A password that is given in the wrong place must not be quoted back.
    if (typeof value === 'string')
      throw new ReaderError('invalid-argument', `${subject} must be ${type.name}.`);
    return unwrap(check(type, value, subject));
  };
}

export const checkFindOptions: (value: unknown) => FindOptions = checker(
  object({}, common),
  'The options object',
);
export const checkAccessOptions: (value: unknown) => AccessOptions = checker(
  object({}, { ...common, password: password() }),
  'The options object',
);
export const checkWriteOptions: (value: unknown) => WriteOptions = checker(
  object({}, { ...common, password: password(), blockWrite: flag() }),
  'The options object',
);
export const checkLockOptions: (value: unknown) => LockOptions = checker(
  object({ password: realPassword }, { ...common, confirm: flag() }),
  'The options object',
);
export const checkKillOptions: (value: unknown) => Partial<KillOptions> = checker(
  object({}, { ...common, confirm: flag() }),
  'The options object',
);

export function checkKillPassword(value: string): string {
  return unwrap(check(realPassword, value, 'The kill password'));
}

const needsOne = (value: object): string | undefined =>
  Object.values(value).some((member) => member !== undefined) ? undefined : 'must name at least one';

export const checkAreas: (value: unknown) => LockAreas = checker(ruled(lockAreasType, needsOne), 'The areas');
export const checkPasswords: (value: unknown) => TagPasswords = checker(
  ruled(object({}, { access: password(), kill: password() }), needsOne),
  'The passwords',
);

const rangeType = object({ bank, words: integer(1, MAX_WORDS) }, { wordAddress });
const isWholeWords = (digits: number): boolean => digits > 0 && digits % 4 === 0 && digits <= 4 * MAX_WORDS;
const dataType = object({ bank, data: hex('1 to 65,536 whole words of hex', isWholeWords) }, { wordAddress });

export function checkRange(range: MemoryRange): Span {
  const checked = checker(rangeType, 'The range')(range);
  return { ...checked, wordAddress: checked.wordAddress ?? 0 };
}

export function checkData(memory: MemoryData): Patch {
  const checked = checker(dataType, 'The data')(memory);
  const patch = { ...checked, wordAddress: checked.wordAddress ?? 0 };
  if (patch.bank !== 'epc' || patch.wordAddress >= PC_WORD) return patch;
  throw new ReaderError(
    'invalid-argument',
    'Word 0 of the EPC bank is a checksum that the tag keeps itself. The PC is word 1, and the EPC starts at word 2.',
  );
}
