// Bits are held as text of 0s and 1s: fields run to 62 bits, and none is aligned to a byte.

export const WORD_BITS = 16;
export const WORD_DIGITS = 4;

const NIBBLES = Array.from({ length: 16 }, (_, value) => toBits(value, 4));

export function toBits(value: bigint | number, width: number): string {
  return value.toString(2).padStart(width, '0');
}

/** The bits in hex, padded on the right to whole words, as a tag holds them. */
export function bitsToHex(bits: string): string {
  const words = Math.ceil(bits.length / WORD_BITS);
  const value = BigInt(`0b${bits.padEnd(words * WORD_BITS, '0')}`);
  return toHex(value, words * WORD_DIGITS);
}

export function toHex(value: bigint | number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

/** Reads fields from left to right. Past the end it reads zeros and sets `overrun`. */
export class BitReader {
  readonly #bits: string;
  position = 0;

  constructor(hex: string) {
    this.#bits = Array.from(hex, (digit) => NIBBLES[parseInt(digit, 16)]).join('');
  }

  get overrun(): boolean {
    return this.position > this.#bits.length;
  }

  get restIsZero(): boolean {
    return !this.#bits.includes('1', this.position);
  }

  read(width: number): bigint {
    const field = this.#bits.slice(this.position, this.position + width);
    this.position += width;
    return BigInt(`0b0${field.padEnd(width, '0')}`);
  }

  readCodes(count: number, width: number): number[] {
    return Array.from({ length: count }, () => Number(this.read(width)));
  }
}
