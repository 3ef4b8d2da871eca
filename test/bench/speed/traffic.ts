import { Dice } from '../../faults/dice.js';

const hex = (value: number, digits: number): string => value.toString(16).toUpperCase().padStart(digits, '0');

/** An SGTIN-96 whose product and serial both vary with `tag`. */
export function epcOf(tag: number): string {
  return `3074257B${hex(Math.imul(tag, 0x9e3779b1) >>> 0, 8)}${hex(tag, 8)}`;
}

/** Makes signal lines as a reader prints them, with every field varied. */
export class Traffic {
  readonly dice = new Dice(8);

  line(tag: number, clockMs: number): string {
    const { dice } = this;
    const frequencyKhz = 902_250 + 500 * dice.between(0, 49);
    const signal = `${hex(dice.between(0, 15), 1)} ${hex(dice.between(0, 15), 1)} ${dice.pick(['I', 'Q'])}`;
    return `TAG=3000${epcOf(tag)} ${frequencyKhz} ${hex(dice.between(0, 255), 2)} ${signal} ${hex(Math.floor(clockMs) & 0xffff, 4)}\r\n`;
  }

  /** A TID, and two words of user memory that now and then fail. */
  xdata(tag: number): string {
    const user = this.dice.chance(0.02) ? 'RESPONSE FAILURE' : hex(tag, 8);
    return `XRD0=E2801160200074CF${hex(tag, 8)}\r\nXRD1=${user}\r\n`;
  }

  /** `count` reads of tags picked at random, `stepMs` apart. */
  bytes({
    count,
    tags,
    stepMs,
    xdata = false,
  }: {
    count: number;
    tags: number;
    stepMs: number;
    xdata?: boolean;
  }): Buffer {
    const parts: Buffer[] = [];
    for (let start = 0; start < count; start += 10_000) {
      let text = '';
      for (let index = start; index < Math.min(count, start + 10_000); index++) {
        const tag = this.dice.between(0, tags - 1);
        text += this.line(tag, index * stepMs) + (xdata ? this.xdata(tag) : '');
      }
      parts.push(Buffer.from(text, 'latin1'));
    }
    return Buffer.concat(parts);
  }
}

export function chunked(bytes: Buffer, size: number): Buffer[] {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );
}
