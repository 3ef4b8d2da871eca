import { hex } from '../hex.js';

/** A pattern for an extensible bit vector of 1 to 4 bytes: every byte but the last has its top bit set. */
export const EBV = '(?:[89A-F][0-9A-F]){0,3}[0-7][0-9A-F]';

export function parseEbv(text: string): number {
  const bytes = (text.match(/../g) ?? []).map((byte) => parseInt(byte, 16));
  return bytes.reduce((value, byte) => value * 128 + (byte & 0x7f), 0);
}

export function printEbv(value: number): string {
  let text = hex(value & 0x7f, 2);
  for (let rest = value >> 7; rest > 0; rest >>= 7) text = hex(0x80 | (rest & 0x7f)) + text;
  return text;
}
