import { toHex } from './hex.js';

/** The largest address that four bytes of an extensible bit vector hold. */
export const MAX_ADDRESS = 2 ** 28 - 1;

/** An address as an extensible bit vector: 7 bits a byte, with the top bit set when another byte follows. */
export function toEbv(address: number): string {
  let hex = toHex(address & 0x7f, 2);
  for (let rest = address >>> 7; rest > 0; rest >>>= 7) hex = toHex((rest & 0x7f) | 0x80, 2) + hex;
  return hex;
}

/** The address in `hex`, if it is exactly one extensible bit vector. */
export function fromEbv(hex: string): number | undefined {
  if (!/^([89a-f][0-9a-f]){0,3}[0-7][0-9a-f]$/i.test(hex)) return undefined;
  let address = 0;
  for (let at = 0; at < hex.length; at += 2) {
    address = address * 128 + (parseInt(hex.slice(at, at + 2), 16) & 0x7f);
  }
  return address;
}
