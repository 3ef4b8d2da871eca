/** Room for a read with much memory in NDJSON, saved as UTF-16. */
const MAX_LOG_LINE_BYTES = 65_536;

const CR = 0x0d;
const LF = 0x0a;

/** 1 for each byte that a reader puts on a tag's line. */
const PLAIN = new Uint8Array(256);
for (const character of 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789= ') PLAIN[character.charCodeAt(0)] = 1;

export interface LineListener {
  /** A line that is not empty, with one byte of line end. `isPlain` says that it has only capitals, digits, = and spaces. */
  line(bytes: Uint8Array, isPlain: boolean): void;
  /** The start of a line that passed the limit. */
  tooLong(start: Uint8Array): void;
}

/** Cuts bytes into lines, and numbers them as an editor would: LF, CR, CR LF and CR CR LF each end one line. */
export class LineSplitter {
  /** The number of the line that is being reported, from 1. */
  lineNumber = 0;

  private lineEnds = 0;
  /** CRs in a row, which count as one line end if an LF follows them. */
  private openCrs = 0;
  private readonly carried = new Uint8Array(MAX_LOG_LINE_BYTES + 1);
  /** How much of the current line earlier chunks held, including what was too much to keep. */
  private carriedLength = 0;
  private plain = 1;

  constructor(private readonly listener: LineListener) {}

  /** How many lines have ended. */
  get lines(): number {
    return this.lineEnds + this.openCrs;
  }

  push(chunk: Uint8Array): void {
    let start = 0;
    let plain = this.plain;
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at]!;
      if (byte > CR || (byte !== CR && byte !== LF)) {
        plain &= PLAIN[byte]!;
        continue;
      }
      if (this.hasText(at - start, chunk[start])) this.report(chunk.subarray(start, at + 1), plain === 1);
      else this.carriedLength = 0;
      this.countLineEnd(byte);
      start = at + 1;
      plain = 1;
    }
    this.plain = plain;
    this.carry(chunk.subarray(start));
  }

  /** Reports a last line that has no line end. */
  end(): void {
    if (this.hasText(0, undefined)) this.push(Uint8Array.of(LF));
  }

  /** Whether the current line is more than the zero byte that is the other half of a line end in UTF-16. */
  private hasText(lengthInChunk: number, firstInChunk: number | undefined): boolean {
    const length = this.carriedLength + lengthInChunk;
    return length > 1 || (length === 1 && (lengthInChunk === 1 ? firstInChunk : this.carried[0]) !== 0);
  }

  private countLineEnd(byte: number): void {
    if (byte === CR) return void this.openCrs++;
    this.lineEnds++;
    this.openCrs = 0;
  }

  private report(tail: Uint8Array, isPlain: boolean): void {
    this.lineEnds += this.openCrs;
    this.openCrs = 0;
    this.lineNumber = this.lineEnds + 1;

    const length = this.carriedLength + tail.length;
    let line = tail;
    if (this.carriedLength > 0) {
      this.carry(tail);
      line = this.carried.subarray(0, length);
      this.carriedLength = 0;
    }
    if (length > this.carried.length) this.listener.tooLong(line.subarray(0, MAX_LOG_LINE_BYTES));
    else this.listener.line(line, isPlain);
  }

  private carry(part: Uint8Array): void {
    const room = this.carried.length - this.carriedLength;
    if (room > 0) this.carried.set(part.subarray(0, room), this.carriedLength);
    this.carriedLength += part.length;
  }
}
