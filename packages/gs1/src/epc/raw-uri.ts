import { toHex, WORD_BITS } from '../schemes/bits.js';
import { invalidUri } from './uri.js';

/** The PC word counts an EPC's words in five bits. */
export const MAX_EPC_BITS = 31 * WORD_BITS;

const RAW_URI = /^urn:epc:raw:(\d+)\.(?:(?:x[0-9A-F]{2}\.)?x([0-9A-F]*)|(\d+))$/i;

export function formatRawUri(hex: string, afi?: string): string {
  const family = afi === undefined ? '' : `x${afi}.`;
  return `urn:epc:raw:${hex.length * 4}.${family}x${hex}`;
}

export function afiOfRawUri(uri: string): string | undefined {
  return /\.x([0-9A-F]{2})\.x/i.exec(uri)?.[1];
}

/** The hex that a raw URI holds, in any of its three forms. The AFI belongs to the PC word, and is left out. */
export function parseRawUri(uri: string): string {
  const [, length, hex, decimal = ''] = RAW_URI.exec(uri) ?? [];
  if (length === undefined) {
    throw invalidUri(uri, 'a raw URI is a length in bits and a value, such as urn:epc:raw:32.x1234ABCD');
  }
  const bits = Number(length);
  if (bits === 0 || bits % WORD_BITS !== 0 || bits > MAX_EPC_BITS) {
    throw invalidUri(uri, `its length must be a multiple of ${WORD_BITS} bits, from 16 to ${MAX_EPC_BITS}`);
  }
  const digits = hex?.toUpperCase() ?? toHex(BigInt(decimal), bits / 4);
  if (digits.length * 4 !== bits) {
    throw invalidUri(uri, `its length is ${bits} bits, but its value has ${digits.length * 4}`);
  }
  return digits;
}
