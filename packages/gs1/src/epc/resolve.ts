import { describeEpc } from '../describe/describe.js';
import type { Gs1Scheme } from '../describe/description.js';
import { Gs1Error, quote } from '../error.js';
import { trimInput } from '../input.js';
import { writeIsoIdentifier } from '../other/iso.js';
import { textToHex } from '../other/text.js';
import { readPlus } from '../plus/read.js';
import { WORD_BITS, WORD_DIGITS } from '../schemes/bits.js';
import { encodeEpc, type EpcOptions } from './encode.js';
import { cleanHex } from './hex-text.js';
import { parseEpc } from './parse.js';
import { pcBitsOf } from './pc.js';
import { afiOfRawUri, MAX_EPC_BITS } from './raw-uri.js';
import { invalidUri } from './uri.js';

/** What to write to a tag. */
export interface ResolvedEpc {
  /** The EPC, as upper-case hex of 1 to 31 whole words. */
  readonly epc: string;
  /**
   * The low nine bits of the PC word that belong with it: the ISO bit (`0x100`) and the AFI. They are 0 for GS1 and for
   * text. Plain hex says nothing about them, so it has none.
   */
  readonly pcBits?: number;
}

const NOTATION = /^(urn:|https?:|\(\d+\)|text:|iso:|[a-z]+\+\+?:)/i;

/** Whether text starts like one of the forms that {@link resolveEpc} takes, other than hex. It may still be malformed. */
export function isEpcNotation(text: string): boolean {
  return NOTATION.test(text.trim());
}

/**
 * Turns any way of giving an EPC into the words to write, and the bits of the PC word that belong with them.
 *
 * | Input | Example |
 * | --- | --- |
 * | Hex | `3074 257B F719 4E40 0000 1A85` |
 * | A tag URI | `urn:epc:tag:sgtin-96:3.0614141.812345.6789` |
 * | A raw URI, with or without an AFI | `urn:epc:raw:32.xA2.x1234ABCD` |
 * | A "+" scheme, a filter value, and an element string or link | `dsgtin+:1:(01)80614141123458(21)6789(17)270630` |
 * | Text | `text:Box-0042` |
 * | An AFI and an ISO identifier | `iso:A1:25SUN123456789ABC` |
 * | With `options`, whatever {@link encodeEpc} takes | `(01)80614141123458(21)6789` |
 *
 * @throws {@link Gs1Error} that says what is wrong, as {@link parseEpc} does.
 *
 * @example
 * ```ts
 * import { resolveEpc } from '@rxfid/gs1';
 *
 * resolveEpc('text:Box-0042'); // { epc: '426F782D30303432', pcBits: 0 }
 * resolveEpc('urn:epc:raw:32.xA2.x1234ABCD'); // { epc: '1234ABCD', pcBits: 0x1a2 }
 * ```
 */
export function resolveEpc(input: string, options?: EpcOptions): ResolvedEpc {
  const text = trimInput(input, 'invalid-hex');
  if (!isEpcNotation(text)) return { epc: resolveHex(text) };
  const resolved = resolveNotation(text, options);
  const bits = resolved.epc.length * 4;
  if (bits <= MAX_EPC_BITS) return resolved;
  throw new Gs1Error(
    'invalid-field',
    `${quote(text)} takes ${bits} bits, and a tag holds at most ${MAX_EPC_BITS}.`,
  );
}

function resolveNotation(text: string, options: EpcOptions | undefined): ResolvedEpc {
  const [first = '', second = '', ...others] = text.split(':');
  const kind = first.toLowerCase();
  const body = others.join(':');
  if (kind === 'text') return { epc: textToHex(text.slice('text:'.length)), pcBits: 0 };
  if (kind === 'iso') {
    if (others.length === 0)
      throw invalidUri(text, 'expected an AFI and an identifier, such as iso:A1:25SUN123456789ABC');
    return { epc: writeIsoIdentifier(body, second.toUpperCase()), pcBits: pcBitsOf(second) };
  }
  if (/^[a-z]+\+\+?$/.test(kind)) {
    if (!/^\d+$/.test(second) || others.length === 0) {
      throw invalidUri(
        text,
        'expected a scheme, a filter value and the elements, such as sgtin+:1:(01)80614141123458(21)6789',
      );
    }
    if (/^urn:epc:tag:/i.test(body)) throw invalidUri(text, 'a tag URI names a scheme of its own');
    const hostname = kind.endsWith('++') ? options?.hostname : undefined;
    return {
      epc: encodeEpc(body, { scheme: kind as Gs1Scheme, filter: Number(second), hostname }),
      pcBits: 0,
    };
  }
  if (/^urn:epc:raw:/i.test(text)) return { epc: parseEpc(text), pcBits: pcBitsOf(afiOfRawUri(text)) };
  return { epc: options === undefined ? parseEpc(text) : encodeEpc(text, options), pcBits: 0 };
}

/** As `parseEpc`, which cannot tell a "+" EPC or text from one that has lost a digit or has a PC word in front. */
function resolveHex(text: string): string {
  const hex = cleanHex(text);
  if (typeof hex !== 'string') return parseEpc(text);
  const words = Math.ceil(hex.length / WORD_DIGITS);
  const plus = readPlus(hex);
  const isSound =
    plus !== undefined && 'identity' in plus && plus.restIsZero && plus.dataProblem === undefined;
  if (isSound && Math.ceil(plus.bits / WORD_BITS) === words) return hex.padEnd(words * WORD_DIGITS, '0');
  const isText = hex.length % WORD_DIGITS === 0 && describeEpc(text).kind === 'text';
  return isText ? hex : parseEpc(text);
}
