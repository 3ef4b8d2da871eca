/** 115200 baud, with 10 bits to a byte. */
const BYTE_MS = 10 / 115.2;
/** A paced wire hands bytes over in pieces no larger than a USB packet. */
const PACKET_BYTES = 64;
const CAPACITY_BYTES = 64 * 1024;

/** One direction of a link: the bytes on their way, a character for each, and when they arrive. */
export class Wire {
  private waiting = '';
  /** When the first waiting byte can start out. */
  private startMs = 0;

  constructor(
    private readonly paced: boolean,
    /** How long the first byte after a silence is held back. */
    private readonly delayMs = 0,
  ) {}

  get length(): number {
    return this.waiting.length;
  }

  /** When the next piece arrives. Infinite if there is none. */
  get dueMs(): number {
    if (this.waiting === '') return Infinity;
    return this.startMs + (this.paced ? Math.min(this.length, PACKET_BYTES) * BYTE_MS : 0);
  }

  /** Returns how many bytes did not fit. */
  push(text: string, nowMs: number): number {
    if (this.waiting === '') this.holdUntil(nowMs + this.delayMs);
    const room = CAPACITY_BYTES - this.length;
    this.waiting += text.slice(0, room);
    return Math.max(0, text.length - room);
  }

  holdUntil(timeMs: number): void {
    this.startMs = Math.max(this.startMs, timeMs);
  }

  /** The piece that is due. */
  take(): string {
    this.startMs = this.dueMs;
    const piece = this.paced ? this.waiting.slice(0, PACKET_BYTES) : this.waiting;
    this.waiting = this.waiting.slice(piece.length);
    return piece;
  }

  putBack(text: string): void {
    this.waiting = text + this.waiting;
  }

  takeAll(): string {
    const all = this.waiting;
    this.waiting = '';
    return all;
  }
}

export function toBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

export function toText(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}
