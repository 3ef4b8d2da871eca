import { resolveEpc, textToHex } from '@rxfid/gs1';
import type { TagTarget } from '@rxfid/reader';
import { UsageError } from '../failure.js';
import type { TargetFlags } from './flags.js';

export const NO_PASSWORD = '00000000';

/** Upper-case digits from hex as people type it, or nothing if it is not hex. */
export function typedHex(text: string): string | undefined {
  const digits = text.replace(/(^|\s)0x/gi, '').replace(/[\s:-]/g, '');
  return /^[0-9A-F]+$/i.test(digits) ? digits.toUpperCase() : undefined;
}

export function wordsFrom(flag: string, text: string, min: number, max: number): string {
  const hex = typedHex(text) ?? '';
  if (hex.length % 4 === 0 && hex.length >= 4 * min && hex.length <= 4 * max) return hex;
  throw new UsageError(`${flag} must be ${min} to ${max} whole words of hex, of 4 digits each.`);
}

export function epcFrom(flag: string, text: string): string {
  return forFlag(flag, () => resolveEpc(text).epc);
}

export function textFrom(flag: string, text: string): string {
  return forFlag(flag, () => textToHex(text));
}

function forFlag(flag: string, convert: () => string): string {
  try {
    return convert();
  } catch (cause) {
    throw new UsageError(`${flag}: ${(cause as Error).message}`, { cause });
  }
}

/** A password from its flag, or else from the environment. The value is never quoted. */
export function passwordFrom(flag: string, given: string | undefined, variable: string): string | undefined {
  const text = given ?? (process.env[variable] || undefined);
  if (text === undefined) return undefined;
  const hex = typedHex(text);
  if (hex?.length === 8) return hex;
  throw new UsageError(`${given === undefined ? variable : flag} must be 8 hex digits.`);
}

/** For a lock or a kill, which a tag takes only with a password that is not zero. */
export function realPasswordFrom(flag: string, given: string | undefined, variable: string): string {
  const password = passwordFrom(flag, given, variable) ?? NO_PASSWORD;
  if (password !== NO_PASSWORD) return password;
  throw new UsageError(
    `Give a password that is not zero, with ${flag} or ${variable}. If the tag has none, set one with rxfid write.`,
  );
}

export function targetFrom({ tag, tid, nearest }: TargetFlags): TagTarget {
  if (nearest !== undefined) return { nearestByDb: nearest };

  // Whole words may be what a scan showed, however much they look like something else.
  const isAsScanned = tag === undefined || /^([0-9A-F]{4}){1,31}$/i.test(tag);
  return {
    epc: isAsScanned ? tag : epcFrom('--tag', tag),
    tid: tid === undefined ? undefined : wordsFrom('--tid', tid, 2, 15),
  };
}
