import type { Frame } from './frame.js';
import { discard, parseLine } from './line.js';
import { latin1 } from './printable.js';

/** The longest line that the decoder accepts, in bytes. The longest that the protocol can produce is under 200. */
export const MAX_LINE_BYTES = 1024;

const CR = 0x0d;
const LF = 0x0a;
const PROMPT = 'READY>';
const PROMPT_END = 0x3e;

/** Turns the reader's output into frames, however it is cut into chunks. */
export interface Decoder {
  /** Takes the next bytes, and reports each frame that they complete. The chunk is not kept. */
  push(chunk: Uint8Array): void;
  /** Says that no more bytes follow. An unfinished line is reported as discarded. */
  end(): void;
  /** The text of the line whose frame is being reported, or else of the unfinished line. One character is one byte. */
  line(): string;
}

/**
 * Makes an incremental decoder. It never throws: a damaged line becomes a `discarded` frame, and decoding goes on. A line
 * longer than 1,024 bytes is discarded as soon as it passes that length.
 *
 * @example
 * ```ts
 * import { createDecoder } from '@rxfid/codec';
 *
 * const decoder = createDecoder((frame) => console.log(frame));
 * decoder.push(new TextEncoder().encode('TAG=3000E2003411B801010861355058 908250 02 A 7 Q D409\r\n'));
 * ```
 */
export function createDecoder(onFrame: (frame: Frame) => void): Decoder {
  return new LineDecoder(onFrame);
}

class LineDecoder implements Decoder {
  private readonly buffer = new Uint8Array(MAX_LINE_BYTES);
  private length = 0;
  /** The current line was already reported as too long. */
  private skipping = false;

  constructor(private readonly onFrame: (frame: Frame) => void) {}

  push(chunk: Uint8Array): void {
    for (const byte of chunk) {
      if (byte === CR || byte === LF) {
        this.endLine();
        continue;
      }
      if (this.length === MAX_LINE_BYTES) this.overflow();
      this.buffer[this.length++] = byte;
      if (byte === PROMPT_END && this.endsWithPrompt()) this.endPrompt();
    }
  }

  end(): void {
    this.reportUnfinished();
    this.clear();
  }

  line(): string {
    return latin1(this.buffer.subarray(0, this.length));
  }

  private endLine(): void {
    const frame = this.length === 0 || this.skipping ? undefined : parseLine(this.line());
    if (frame) this.onFrame(frame);
    this.clear();
  }

  private endsWithPrompt(): boolean {
    const start = this.length - PROMPT.length;
    return start >= 0 && latin1(this.buffer.subarray(start, this.length)) === PROMPT;
  }

  /** No line end follows a prompt, and after a reset none need come before it. */
  private endPrompt(): void {
    this.length -= PROMPT.length;
    this.end();
    this.onFrame({ type: 'prompt' });
  }

  private reportUnfinished(): void {
    const line = this.skipping ? '' : this.line();
    if (line.trim() !== '') this.onFrame(discard('truncated', line));
  }

  private overflow(): void {
    if (!this.skipping) this.onFrame(discard('too-long', this.line()));
    this.skipping = true;
    // Enough is kept to recognise a prompt that straddles the limit.
    this.buffer.copyWithin(0, MAX_LINE_BYTES - PROMPT.length);
    this.length = PROMPT.length;
  }

  private clear(): void {
    this.length = 0;
    this.skipping = false;
  }
}
