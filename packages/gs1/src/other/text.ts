import { Gs1Error, quote } from '../error.js';
import { WORD_DIGITS } from '../schemes/bits.js';

/** How {@link textToHex} pads its result. */
export interface TextOptions {
  /** The length of the result in 16-bit words, each of which holds two ASCII characters. Default: as few as hold the text. */
  readonly words?: number;
}

/** Control, invisible and unassigned characters, which a terminal might act on or a person could not see. */
const UNPRINTABLE = /[\p{C}\p{Zl}\p{Zp}]/u;
/** A tag has at most 64 kB of user memory. */
const MAX_WORDS = 32_768;

/**
 * Gives text as a tag holds it: UTF-8 in upper-case hex, followed by zeros up to a whole word.
 *
 * @throws {@link Gs1Error} with the code `invalid-field` for text that is empty, too long or not printable.
 *
 * @example
 * ```ts
 * import { textToHex } from '@rxfid/gs1';
 *
 * textToHex('Box-0042'); // 426F782D30303432
 * textToHex('217', { words: 4 }); // 3231370000000000
 * ```
 */
export function textToHex(text: string, { words }: TextOptions = {}): string {
  const refuse = (problem: string): Gs1Error =>
    new Gs1Error('invalid-field', `Cannot encode the text ${quote(text)}: ${problem}.`);
  if (words !== undefined && !(Number.isInteger(words) && words >= 1 && words <= MAX_WORDS)) {
    throw new Gs1Error('invalid-option', `words is ${quote(words)}. Give a number from 1 to ${MAX_WORDS}.`);
  }
  if (typeof text !== 'string' || text === '') throw refuse('give a string of at least one character');
  const unprintable = UNPRINTABLE.exec(text)?.[0];
  if (unprintable !== undefined) throw refuse(`${quote(unprintable)} is not a printable character`);

  const hex = encodeURIComponent(text).replace(/%(..)|./g, (character, escaped?: string) => {
    return escaped ?? character.charCodeAt(0).toString(16).toUpperCase();
  });
  const needed = Math.ceil(hex.length / WORD_DIGITS);
  const room = words ?? MAX_WORDS;
  if (needed > room) throw refuse(`it takes ${hex.length / 2} bytes, and there is room for ${room * 2}`);
  return hex.padEnd((words ?? needed) * WORD_DIGITS, '0');
}

/**
 * Gives the text that hex holds, or `undefined` unless it is printable UTF-8. Zero bytes at either end are padding,
 * and are left out. Never throws.
 *
 * @example
 * ```ts
 * import { hexToText } from '@rxfid/gs1';
 *
 * hexToText('426F782D3030343200000000'); // Box-0042
 * hexToText('E2003411B8010108'); // undefined
 * ```
 */
export function hexToText(hex: string): string | undefined {
  if (typeof hex !== 'string' || hex.length % 2 !== 0 || /[^0-9A-F]/i.test(hex)) return undefined;
  let start = 0;
  let end = hex.length;
  while (hex.startsWith('00', start)) start += 2;
  while (end > start && hex.endsWith('00', end)) end -= 2;
  try {
    const text = decodeURIComponent(hex.slice(start, end).replace(/../g, '%$&'));
    return text === '' || UNPRINTABLE.test(text) ? undefined : text;
  } catch {
    // The bytes are not UTF-8.
    return undefined;
  }
}
