// The lines that make up nearly all traffic, read in one validating pass over their bytes. Whatever this file does not
// recognise goes to the plain parser, so it may be stricter than that but never looser. A test holds the two together.
//
// Strings are built from character codes and never sliced, because a slice keeps the text of its whole chunk alive.
import { rssi } from '../gen2/rssi.js';
import type { Frame, TagFrame } from './frame.js';

const CR = 0x0d;
const SPACE = 0x20;
const EQUALS = 0x3d;
const DIGIT_0 = 0x30;
const [A, D, G, I, Q, R, T, X] = [0x41, 0x44, 0x47, 0x49, 0x51, 0x52, 0x54, 0x58];

/** The length of ` 908250 02 A 7 Q D409`. */
const SIGNAL_BYTES = 21;
const PC_XPC_BIT = 0x0200;

/** Each upper-case hex digit's value. Anything else is -1, which makes every number that it is ORed into negative. */
const HEX = /* @__PURE__ */ Int8Array.from({ length: 256 }, (_, byte) =>
  '0123456789ABCDEF'.indexOf(String.fromCharCode(byte)),
);
const RSSI = /* @__PURE__ */ Float64Array.from({ length: 256 }, (_, iq) => rssi(iq >>> 4, iq & 15));

export class FastPath {
  /** Where the CR of the last line that was recognised is. */
  lineEnd = 0;

  private pcWord = -1;
  private pc = '';

  /** Reads the line that starts at `start`, if it is a usual one and its CR comes before `limit`. */
  scan(bytes: Uint8Array, start: number, limit: number): Frame | undefined {
    if (limit - start < 9) return undefined;
    if (bytes[start] === T) return this.tag(bytes, start, limit);
    return bytes[start] === X ? this.xdata(bytes, start, limit) : undefined;
  }

  private tag(bytes: Uint8Array, start: number, limit: number): TagFrame | undefined {
    if (bytes[start + 1] !== A || bytes[start + 2] !== G || bytes[start + 3] !== EQUALS) return undefined;
    const pcWord = word(bytes, start + 4);
    if (pcWord < 0 || (pcWord & PC_XPC_BIT) !== 0) return undefined;

    const epcStart = start + 8;
    const epcEnd = epcStart + 4 * (pcWord >>> 11);
    const hasSignal = epcEnd + SIGNAL_BYTES < limit && bytes[epcEnd] === SPACE && bytes[epcEnd + 2] !== CR;
    const antenna = this.ending(bytes, hasSignal ? epcEnd + SIGNAL_BYTES : epcEnd, limit);
    if (antenna < 0 || hexEnd(bytes, epcStart, epcEnd) !== epcEnd) return undefined;

    if (pcWord !== this.pcWord) {
      this.pcWord = pcWord;
      this.pc = text(bytes, start + 4, epcStart);
    }
    const epc = text(bytes, epcStart, epcEnd);
    if (hasSignal) return signalFrame(bytes, epcEnd, this.pc, epc, antenna);
    return antenna === 0 ? { type: 'tag', pc: this.pc, epc } : { type: 'tag', pc: this.pc, epc, antenna };
  }

  /** Gives 0 for a CR, the antenna for a one-digit suffix and a CR, and -1 for anything else. */
  private ending(bytes: Uint8Array, at: number, limit: number): number {
    this.lineEnd = at;
    if (at < limit && bytes[at] === CR) return 0;
    this.lineEnd = at + 2;
    if (at + 2 >= limit || bytes[at] !== SPACE || bytes[at + 2] !== CR) return -1;
    const antenna = bytes[at + 1]! - DIGIT_0;
    return antenna >= 1 && antenna <= 4 ? antenna : -1;
  }

  private xdata(bytes: Uint8Array, start: number, limit: number): Frame | undefined {
    const descriptor = bytes[start + 3]! - DIGIT_0;
    if (bytes[start + 1] !== R || bytes[start + 2] !== D || bytes[start + 4] !== EQUALS) return undefined;
    if (descriptor < 0 || descriptor > 3) return undefined;

    const dataStart = start + 5;
    const end = hexEnd(bytes, dataStart, Math.min(limit - 1, dataStart + 32));
    if (end === dataStart || bytes[end] !== CR) return undefined;
    this.lineEnd = end;
    return { type: 'xdata', descriptor, result: { ok: true, data: text(bytes, dataStart, end) } };
  }
}

/** Reads ` 908250 02 A 7 Q D409`, from its first space at `at`. */
function signalFrame(
  bytes: Uint8Array,
  at: number,
  pc: string,
  epc: string,
  antenna: number,
): TagFrame | undefined {
  const isSpaced =
    bytes[at + 7] === SPACE &&
    bytes[at + 10] === SPACE &&
    bytes[at + 12] === SPACE &&
    bytes[at + 14] === SPACE &&
    bytes[at + 16] === SPACE;
  const frequencyKhz = decimal(bytes, at + 1, at + 7);
  const slot = (digit(bytes, at + 8) << 4) | digit(bytes, at + 9);
  const i = digit(bytes, at + 11);
  const q = digit(bytes, at + 13);
  const letter = bytes[at + 15];
  const clock = word(bytes, at + 17);
  if (!isSpaced || (frequencyKhz | slot | i | q | clock) < 0 || (letter !== I && letter !== Q))
    return undefined;

  const channel = letter === I ? 'I' : 'Q';
  const rssi = RSSI[(i << 4) | q];
  return antenna === 0
    ? { type: 'tag', pc, epc, rssi, i, q, channel, frequencyKhz, slot, clock }
    : { type: 'tag', pc, epc, rssi, i, q, channel, frequencyKhz, slot, clock, antenna };
}

function digit(bytes: Uint8Array, at: number): number {
  return HEX[bytes[at]!]!;
}

function word(bytes: Uint8Array, at: number): number {
  return (
    (digit(bytes, at) << 12) |
    (digit(bytes, at + 1) << 8) |
    (digit(bytes, at + 2) << 4) |
    digit(bytes, at + 3)
  );
}

function decimal(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) {
    const next = bytes[at]! - DIGIT_0;
    if (next < 0 || next > 9) return -1;
    value = value * 10 + next;
  }
  return value;
}

/** Where the whole words of hex from `start` end, at `limit` at the latest. */
function hexEnd(bytes: Uint8Array, start: number, limit: number): number {
  let at = start;
  while (at + 4 <= limit && word(bytes, at) >= 0) at += 4;
  return at;
}

/** The bytes as text. The usual lengths are spelt out, since a call with a fixed number of arguments is much the fastest. */
// prettier-ignore
function text(b: Uint8Array, s: number, end: number): string {
  switch (end - s) {
    case 8:
      return String.fromCharCode(b[s]!, b[s + 1]!, b[s + 2]!, b[s + 3]!, b[s + 4]!, b[s + 5]!, b[s + 6]!, b[s + 7]!);
    case 16:
      return String.fromCharCode(
        b[s]!, b[s + 1]!, b[s + 2]!, b[s + 3]!, b[s + 4]!, b[s + 5]!, b[s + 6]!, b[s + 7]!,
        b[s + 8]!, b[s + 9]!, b[s + 10]!, b[s + 11]!, b[s + 12]!, b[s + 13]!, b[s + 14]!, b[s + 15]!,
      );
    case 24:
      return String.fromCharCode(
        b[s]!, b[s + 1]!, b[s + 2]!, b[s + 3]!, b[s + 4]!, b[s + 5]!, b[s + 6]!, b[s + 7]!,
        b[s + 8]!, b[s + 9]!, b[s + 10]!, b[s + 11]!, b[s + 12]!, b[s + 13]!, b[s + 14]!, b[s + 15]!,
        b[s + 16]!, b[s + 17]!, b[s + 18]!, b[s + 19]!, b[s + 20]!, b[s + 21]!, b[s + 22]!, b[s + 23]!,
      );
    default: {
      const codes = new Array<number>(end - s);
      for (let at = s; at < end; at++) codes[at - s] = b[at]!;
      return String.fromCharCode(...codes);
    }
  }
}
