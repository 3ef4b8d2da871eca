import { Gs1Error } from '../error.js';
import { trimInput } from '../input.js';
import { readBinary } from '../schemes/binary.js';
import { WORD_BITS, WORD_DIGITS } from '../schemes/bits.js';
import { encodeTagUri } from './encode-fields.js';
import { cleanTypedHex, invalidHex } from './hex-text.js';
import { parseRawUri } from './raw-uri.js';
import { invalidUri } from './uri.js';

/**
 * Turns whatever a user gives as an EPC into upper-case hex of 1 to 31 whole words. It need not be a GS1 EPC.
 * {@link resolveEpc} takes more forms, and this function is the smaller one in a browser bundle.
 *
 * @param input - Hex in either case (spaces, colons, hyphens and `0x` are ignored), a tag URI or a raw URI.
 * @throws {@link Gs1Error} that says what is wrong. For a PC word and an EPC together, as copied from a `TAG=` line,
 * its code is `pc-and-epc` and its message gives the EPC alone.
 *
 * @example
 * ```ts
 * import { parseEpc } from '@rxfid/gs1';
 *
 * parseEpc('e200 3411 b801 0108 6135 5058'); // E2003411B801010861355058
 * parseEpc('urn:epc:tag:sgtin-96:3.0614141.812345.6789'); // 3074257BF7194E4000001A85
 * ```
 */
export function parseEpc(input: string): string {
  const text = trimInput(input, 'invalid-hex');
  if (/^urn:epc:tag:/i.test(text)) return encodeTagUri(text);
  if (/^urn:epc:raw:/i.test(text)) return parseRawUri(text);
  if (/^(urn:|https?:|\(\d+\))/i.test(text)) {
    throw invalidUri(
      text,
      'it does not fix the bits on a tag. Give hex, or a tag URI, which has the size and the filter value, ' +
        'such as urn:epc:tag:sgtin-96:3.0614141.812345.6789',
    );
  }
  const hex = cleanTypedHex(text);
  if (typeof hex !== 'string') throw new Gs1Error(hex.reason, hex.message);
  return inWholeWords(hex);
}

function inWholeWords(hex: string): string {
  if (hex.length % WORD_DIGITS === 0) return hex;
  // Other tools print an sgtin-198 as 50 digits. Only a complete encoding shows that no digit was lost.
  const words = Math.ceil(hex.length / WORD_DIGITS);
  const decoded = readBinary(hex);
  if ('scheme' in decoded && decoded.restIsZero && Math.ceil(decoded.bits / WORD_BITS) === words) {
    return hex.padEnd(words * WORD_DIGITS, '0');
  }
  const { reason, message } = invalidHex(
    hex,
    `it has ${hex.length} digits, and an EPC has a multiple of 4, usually 24. Look for a lost digit or leading zero`,
  );
  throw new Gs1Error(reason, message);
}
