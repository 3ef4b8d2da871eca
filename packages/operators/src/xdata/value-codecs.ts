import { flag, integer } from '@rxfid/codec/internal';
import { hexToText, textToHex } from '@rxfid/gs1';
import * as t from 'io-ts';
import { checkOptions } from '../check-options.js';

/** Where a whole number stands in the memory that was read. Its first word is the most significant. */
export interface XdataNumberOptions {
  /** How many 16-bit words it takes: 1 to 3 for a number, and 1 to 32 for a bigint. */
  readonly words: number;
  /** How many words stand before it. Default: 0. */
  readonly skipWords?: number;
  /** Whether it is in two's complement, and so can be negative. Default: `false`. */
  readonly signed?: boolean;
}

const WORD_DIGITS = 4;
const WORD_BITS = 16;

/**
 * An io-ts codec for {@link decodeXdata} that reads memory as UTF-8 text, without the zeros that pad it. Memory that is
 * all zeros is the empty text, and anything that is not printable is refused. Its `encode` gives the hex to write.
 *
 * @example
 * ```ts
 * import type { TagRead, XdataResult } from '@rxfid/codec';
 * import { completeXdata, decodeXdata, xdataText } from '@rxfid/operators';
 * import type { Observable } from 'rxjs';
 *
 * declare const reads: Observable<TagRead & { xdata: { user: XdataResult } }>;
 *
 * reads.pipe(decodeXdata('user', xdataText()), completeXdata()).subscribe((read) => console.log(read.xdata.user.value));
 * ```
 */
export function xdataText(): t.Type<string, string, string> {
  return new t.Type(
    'text',
    t.string.is,
    (hex, context) => {
      const text = /^0*$/.test(hex) ? '' : hexToText(hex);
      return text === undefined ? t.failure(hex, context, 'it is not printable UTF-8') : t.success(text);
    },
    (text) => (text === '' ? '0000' : textToHex(text)),
  );
}

/**
 * An io-ts codec for {@link decodeXdata} that reads a whole number of up to 48 bits. Its `encode` gives the number's own
 * words, and throws a `RangeError` for one that does not fit.
 *
 * @throws {@link StreamError} with the code `invalid-option`.
 *
 * @example
 * ```ts
 * import { xdataNumber } from '@rxfid/operators';
 *
 * const celsius = xdataNumber({ words: 1, signed: true });
 * celsius.encode(-18); // FFEE
 * ```
 */
export function xdataNumber(options: XdataNumberOptions): t.Type<number, string, string> {
  const whole = wholeNumber('xdataNumber', options, 3);
  return new t.Type(
    'number',
    t.number.is,
    (hex, context) => {
      const decoded = whole.validate(hex, context);
      return decoded._tag === 'Left' ? decoded : t.success(Number(decoded.right));
    },
    (value) => whole.encode(BigInt(value)),
  );
}

/**
 * As {@link xdataNumber}, for a number of any length, as a `bigint`.
 *
 * @throws {@link StreamError} with the code `invalid-option`.
 */
export function xdataBigInt(options: XdataNumberOptions): t.Type<bigint, string, string> {
  return wholeNumber('xdataBigInt', options, 32);
}

function wholeNumber(
  name: string,
  options: XdataNumberOptions,
  maxWords: number,
): t.Type<bigint, string, string> {
  checkOptions(name, options, { words: integer(1, maxWords), skipWords: integer(0), signed: flag() }, [
    'words',
  ]);
  const { words, skipWords = 0, signed = false } = options;
  const bits = words * WORD_BITS;
  const wrap = (value: bigint): bigint => (signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value));

  return new t.Type(
    'number',
    (value): value is bigint => typeof value === 'bigint',
    (hex, context) => {
      const digits = hex.slice(skipWords * WORD_DIGITS, (skipWords + words) * WORD_DIGITS);
      if (digits.length === words * WORD_DIGITS && /^[0-9A-F]+$/i.test(digits))
        return t.success(wrap(BigInt(`0x${digits}`)));
      return t.failure(hex, context, `it needs ${skipWords + words} words of hex`);
    },
    (value) => {
      if (wrap(value) !== value)
        throw new RangeError(`${value} does not fit in ${bits} ${signed ? 'signed' : 'unsigned'} bits.`);
      return BigInt.asUintN(bits, value)
        .toString(16)
        .toUpperCase()
        .padStart(words * WORD_DIGITS, '0');
    },
  );
}
