import { FastPath } from './fast-path.js';
import type { Frame } from './frame.js';
import { discard, parseLine } from './line.js';
import { latin1 } from './printable.js';

/** The longest line that the decoder accepts, in bytes. The longest that the protocol can produce is under 200. */
export const MAX_LINE_BYTES = 1024;

const SMALL_CHUNK_BYTES = 512;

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
  /** The unfinished line, with room for the CR that the fast path looks for. */
  private readonly buffer = new Uint8Array(MAX_LINE_BYTES + 1);
  private length = 0;
  /** The current line was already reported as too long. */
  private skipping = false;
  private readonly fastPath = new FastPath();
  /** The chunk, while a line that lies whole within it is being reported. */
  private chunk: Uint8Array | undefined;
  private chunkLineStart = 0;

  constructor(private readonly onFrame: (frame: Frame) => void) {}

  push(chunk: Uint8Array): void {
    let at = this.length > 0 ? this.finishUsualLine(chunk) : 0;
    for (; at < chunk.length; at = this.gather(chunk, at)) {
      if (this.length === 0) at = this.takeWholeLines(chunk, at);
    }
  }

  end(): void {
    this.reportUnfinished();
    this.clear();
  }

  line(): string {
    const { chunk } = this;
    return latin1(
      chunk
        ? chunk.subarray(this.chunkLineStart, this.fastPath.lineEnd)
        : this.buffer.subarray(0, this.length),
    );
  }

  /** A small chunk mostly ends the line before it. Trying that at once saves a pass. Gives the bytes that were used. */
  private finishUsualLine(chunk: Uint8Array): number {
    const { buffer, fastPath, length } = this;
    if (this.skipping || length + chunk.length > SMALL_CHUNK_BYTES) return 0;
    buffer.set(chunk, length);
    const frame = fastPath.scan(buffer, 0, length + chunk.length);
    if (frame === undefined) return 0;
    this.length = fastPath.lineEnd;
    this.onFrame(frame);
    this.length = 0;
    return fastPath.lineEnd + 1 - length;
  }

  /** Takes usual lines straight from the chunk, and gives the place of the first that is unusual or unfinished. */
  private takeWholeLines(chunk: Uint8Array, start: number): number {
    const { fastPath } = this;
    const limit = chunk.length;
    let at = start;
    for (;;) {
      if (at < limit && chunk[at] === LF) at++;
      const frame = fastPath.scan(chunk, at, limit);
      if (frame === undefined) break;
      this.chunk = chunk;
      this.chunkLineStart = at;
      at = fastPath.lineEnd + 1;
      this.onFrame(frame);
    }
    this.chunk = undefined;
    return at;
  }

  /** Copies bytes up to the next line end or prompt, and gives the place after it. */
  private gather(chunk: Uint8Array, start: number): number {
    const { buffer } = this;
    const limit = Math.min(chunk.length, start + MAX_LINE_BYTES - this.length);
    let length = this.length;
    let at = start;
    for (; at < limit; at++) {
      const byte = chunk[at]!;
      if (byte <= CR || byte === PROMPT_END) break;
      buffer[length++] = byte;
    }
    this.length = length;
    if (at < chunk.length) this.take(chunk[at++]!);
    return at;
  }

  private take(byte: number): void {
    if (byte === CR || byte === LF) return this.endLine();
    if (this.length === MAX_LINE_BYTES) this.overflow();
    this.buffer[this.length++] = byte;
    if (byte === PROMPT_END && this.endsWithPrompt()) this.endPrompt();
  }

  private endLine(): void {
    if (this.length > 0 && !this.skipping) {
      this.buffer[this.length] = CR;
      const frame = this.fastPath.scan(this.buffer, 0, this.length + 1) ?? parseLine(this.line());
      if (frame) this.onFrame(frame);
    }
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
    this.buffer.copyWithin(0, MAX_LINE_BYTES - PROMPT.length, MAX_LINE_BYTES);
    this.length = PROMPT.length;
  }

  private clear(): void {
    this.length = 0;
    this.skipping = false;
  }
}
