// Checks what a tag call is given, before anything is sent.
import type { Bank, LockAreas } from '@rxfid/codec';
import {
  antennaType,
  BANKS,
  callback,
  check,
  finite,
  flag,
  hex,
  integer,
  lockAreasType,
} from '@rxfid/codec/internal';
import { custom, MAX_ADDRESS, object, oneOf, password, refine, ruled } from '@rxfid/codec/internal';
import * as t from 'io-ts';
import { ReaderError, unwrap } from '../error.js';
import { MAX_WORDS, NO_PASSWORD, PC_WORD, type Patch, type Span } from './engine/words.js';
import type {
  AccessOptions,
  ArrivalOptions,
  CommissionOptions,
  DepartureOptions,
  FindOptions,
} from './options.js';
import type {
  KillOptions,
  LockOptions,
  MemoryData,
  MemoryRange,
  TagContents,
  TagPasswords,
  WriteOptions,
} from './options.js';
import type { FoundTag } from './results.js';
import { marginType } from './target.js';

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
  object({ password: password() }, { ...common, confirm: flag() }),
  'The options object',
);
export const checkKillOptions: (value: unknown) => Partial<KillOptions> = checker(
  object({}, { ...common, confirm: flag() }),
  'The options object',
);

export const checkCommissionOptions: (value: unknown) => CommissionOptions = checker(
  object({}, { ...common, password: password(), blockWrite: flag(), confirm: flag() }),
  'The options object',
);
export const checkHoldOptions: (value: unknown) => FindOptions = checker(
  object({}, { ...common, onCleanupError: callback() }),
  'The options object',
);

const foundTag = refine('the tag of a result', (value): value is FoundTag =>
  ['epc', 'tid', 'hasSerial'].every((key) => key in Object(value)),
);
const minRssi = finite(0, 40);
export const checkFoundTag: (value: unknown) => FoundTag = checker(foundTag, 'The tag');
export const checkDepartureOptions: (value: unknown) => DepartureOptions = checker(
  object({}, { ...common, minRssi }),
  'The options object',
);
export const checkArrivalOptions: (value: unknown) => Omit<ArrivalOptions, 'onPoll'> = checker(
  object({}, { ...common, minRssi, nearestByDb: marginType, except: foundTag, onPoll: callback() }),
  'The options object',
);

export function checkBank(value: Bank): Bank {
  return unwrap(check(bank, value, 'The bank'));
}

export function checkKillPassword(value: string): string {
  return unwrap(check(realPassword, value, 'The kill password'));
}

const needsOne = (value: object): string | undefined =>
  Object.values(value).some((member) => member !== undefined) ? undefined : 'must name at least one';

/** A password that is given in place of the object must not be quoted back. */
function unquoted<Value>(type: t.Type<Value>): t.Type<Value> {
  return custom(type.name, (value, context) =>
    typeof value === 'object'
      ? type.validate(value, context)
      : t.failure(value, context, `must be ${type.name}`),
  );
}

const areasType = ruled(lockAreasType, needsOne);
const passwordsType = unquoted(ruled(object({}, { access: password(), kill: password() }), needsOne));
export const checkAreas: (value: unknown) => LockAreas = checker(areasType, 'The areas');
export const checkPasswords: (value: unknown) => TagPasswords = checker(passwordsType, 'The passwords');

/** Refuses a permanent state that is not confirmed, and a lock that would mean nothing without a password. */
export function checkLockAllowed(
  areas: LockAreas,
  accessPassword: string,
  confirm: boolean | undefined,
): void {
  const states = Object.values(areas).filter((state) => state !== undefined);
  if (accessPassword === NO_PASSWORD && states.some((state) => state !== 'permanently-locked')) {
    const message = 'password must not be zero. Give the tag a password first, or lock it for good.';
    throw new ReaderError('invalid-argument', message);
  }
  if (states.some((state) => state.startsWith('permanently')))
    checkConfirmed('A permanent lock or unlock', confirm);
}

export function checkConfirmed(action: string, confirm: boolean | undefined): void {
  if (!confirm)
    throw new ReaderError('guarded', `${action} cannot be undone. To go ahead, pass confirm: true.`);
}

const rangeType = object({ bank, words: integer(1, MAX_WORDS) }, { wordAddress });
const isWholeWords = (digits: number): boolean => digits > 0 && digits % 4 === 0 && digits <= 4 * MAX_WORDS;
const data = hex('1 to 65,536 whole words of hex', isWholeWords);
const dataType = object({ bank, data }, { wordAddress });
const epc = refine('hex or a tag URI', (value) => typeof value === 'string');

export const checkContents: (value: unknown) => TagContents = checker(
  ruled(object({}, { epc, user: data, passwords: passwordsType, lock: areasType }), needsOne),
  'The contents',
);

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
