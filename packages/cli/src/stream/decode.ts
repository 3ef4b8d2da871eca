import { isCapture, replay } from '@rxfid/transport';
import { createReadStream } from 'node:fs';
import { addAbortSignal } from 'node:stream';
import { UsageError } from '../failure.js';
import { unreadable } from '../text-file.js';
import type { DecodeFlags } from './flags/stream-flags.js';
import { runStream } from './run-stream.js';
import { stopSignals } from './signals.js';
import { captureSource, replayOptions } from './sources/capture.js';
import { logSource } from './sources/log.js';
import type { OpenSource } from './sources/source.js';

const SNIFF_BYTES = 4096;

export async function decode(path: string, flags: DecodeFlags): Promise<void> {
  const name = path === '-' ? 'standard input' : path;

  const open: OpenSource = async (stop, notices) => {
    const { start, chunks } = await peek(chunksOf(path, name, stop));
    if (!isCapture(start)) {
      if (flags.trace) throw new UsageError(`--trace needs a capture, and ${name} is a log.`);
      return logSource(name, chunks, flags, stop, notices);
    }
    if (flags.startTime !== undefined) {
      throw new UsageError(`--start-time is for logs. ${name} is a capture, which has its own times.`);
    }
    const recording = replay(chunks, { name, ...replayOptions(Infinity, stop, notices) });
    return captureSource(recording, flags, stop, notices);
  };

  await runStream({ command: 'decode', input: path, flags, stopRequests: stopSignals(), open });
}

/** The bytes of a file or of standard input. They end early on a stop. */
async function* chunksOf(path: string, name: string, stop: AbortSignal): AsyncGenerator<Buffer> {
  try {
    yield* addAbortSignal(stop, path === '-' ? process.stdin : createReadStream(path));
  } catch (error) {
    if (!stop.aborted) throw unreadable(name, error);
  }
}

/** Reads as far as the first line, and gives it along with the whole input. */
async function peek(
  input: AsyncGenerator<Buffer>,
): Promise<{ start: Buffer; chunks: AsyncIterable<Buffer> }> {
  let start = Buffer.alloc(0);
  while (start.length < SNIFF_BYTES && !/[!-~].*[\r\n]/.test(start.toString('latin1'))) {
    const next = await input.next();
    if (next.done) break;
    start = Buffer.concat([start, next.value]);
  }
  async function* chunks(): AsyncGenerator<Buffer> {
    yield start;
    yield* input;
  }
  return { start, chunks: chunks() };
}
