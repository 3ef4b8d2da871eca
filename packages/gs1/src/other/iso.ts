// The identifiers of ISO 17364 to 17367, which are six-bit characters. The PC word's AFI says what kind of thing is tagged.
import { Gs1Error, quote } from '../error.js';
import { BitReader, bitsToHex, WORD_BITS } from '../schemes/bits.js';
import { fromSixBits, writeCharacters } from '../schemes/text-codings.js';

/** Products, packaging, transport units and returnable items, each with and without hazardous material. */
const SIX_BIT_AFI = /^A[1-8]$/;
const CHARACTER_BITS = 6;
/** The code 100001, which would be `!` in ASCII, ends the identifier. */
const END = '!';
/** The code 100000 fills the last word, and is cut off where the word ends. */
const PADDING = '100000';
const IDENTIFIER = /^[0-9A-Z][ (-\]]*$/;
/** Any bits give some characters. With no end mark, only a data identifier such as `25S` and plain characters count. */
const UNTERMINATED = /^\d{0,3}[A-Z][0-9A-Z+./-]{4,}$/;

/** The identifier on an ISO tag, if its AFI is that of a six-bit standard and its bits agree. */
export function readIsoIdentifier(hex: string, afi: string): string | undefined {
  if (!SIX_BIT_AFI.test(afi)) return undefined;
  const codes = new BitReader(hex).readCodes(Math.floor((hex.length * 4) / CHARACTER_BITS), CHARACTER_BITS);
  const characters = String.fromCharCode(...codes.map(fromSixBits));
  const [, identifier = '', rest] = /^([^!]*)(?:!(.*))?$/.exec(characters) ?? [];
  // Padding reads as spaces, or as @ where a writer has used zeros.
  if (rest !== undefined) return IDENTIFIER.test(identifier) && /^[ @]*$/.test(rest) ? identifier : undefined;
  const unpadded = identifier.replace(/[ @]+$/, '');
  return UNTERMINATED.test(unpadded) ? unpadded : undefined;
}

export function writeIsoIdentifier(identifier: string, afi: string): string {
  if (!SIX_BIT_AFI.test(afi)) {
    throw new Gs1Error(
      'invalid-field',
      `The AFI ${quote(afi)} is none of A1 to A8, which hold six-bit text. For another, give a raw URI such as urn:epc:raw:32.xB0.x1234ABCD.`,
    );
  }
  if (!IDENTIFIER.test(identifier)) {
    throw new Gs1Error(
      'invalid-field',
      `Cannot encode ${quote(identifier)}: an ISO identifier starts with a digit or capital letter, and has only those, spaces and ( ) * + , - . / : ; < = > ? @ [ \\ ].`,
    );
  }
  const bits = writeCharacters(identifier + END, CHARACTER_BITS);
  return bitsToHex(bits.padEnd(Math.ceil(bits.length / WORD_BITS) * WORD_BITS, PADDING));
}
