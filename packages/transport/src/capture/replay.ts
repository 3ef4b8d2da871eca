import { invalidOption } from '../options.js';
import { realTime, type Scheduler } from '../scheduler.js';
import { TransportError } from '../transport-error.js';
import { sleep, unlessAborted } from '../waiting.js';
import { readCapture } from './read-capture.js';
import type { CaptureRecord, Recording } from './record.js';

/**
 * A capture's content: all of it, a stream of chunks that were cut anywhere, or a function that opens such a
 * stream for each play. A stream that can be read only once can be played only once.
 */
export type CaptureSource =
  Uint8Array | string | AsyncIterable<Uint8Array | string> | (() => AsyncIterable<Uint8Array | string>);

/** How to play a capture. */
export interface ReplayOptions {
  /** How many times faster than real time to play; `Infinity` never waits. Default 1. */
  readonly speed?: number;
  /** What times the records. Default: real time. */
  readonly scheduler?: Scheduler;
  /** What to call the capture in messages. Default: `capture`, or a file's path. */
  readonly name?: string;
  /** Called after the last whole record if the capture ends part-way through another, with that one's line. */
  readonly onCut?: (line: number) => void;
}

/**
 * Plays a capture. Records keep their recorded times at any speed, and the source is read only as fast as they
 * are taken. Playing fails with `bad-capture` on reaching a damaged line.
 *
 * @throws A `TransportError`: `invalid-option`.
 * @example
 * ```ts
 * import { replay } from '@rxfid/transport';
 *
 * declare const text: string;
 * for await (const record of replay(text, { speed: Infinity }).play()) console.log(record.type);
 * ```
 */
export function replay(source: CaptureSource, options: ReplayOptions = {}): Recording {
  const { speed = 1, scheduler = realTime, name = 'capture', onCut } = options;
  if (typeof speed !== 'number' || !(speed > 0)) throw invalidOption('speed', 'above 0, or Infinity', speed);
  const open = opener(source, name);

  async function* play(signal?: AbortSignal): AsyncGenerator<CaptureRecord> {
    if (signal?.aborted) return;
    const delayOf = pacer(speed, scheduler);
    try {
      for await (const record of readCapture(pull(open(), signal), name, onCut)) {
        const delayMs = delayOf(record.time);
        if (delayMs > 0) await sleep(delayMs, signal, scheduler);
        if (signal?.aborted) return;
        yield record;
      }
    } catch (error) {
      if (!signal?.aborted) throw error;
    }
  }

  return { name, play };
}

type Chunks = AsyncIterator<Uint8Array | string> | Iterator<Uint8Array | string>;

function opener(source: CaptureSource, name: string): () => Chunks {
  if (typeof source === 'function') return () => source()[Symbol.asyncIterator]();
  if (typeof source === 'string' || ArrayBuffer.isView(source)) return () => [source].values();
  if (!(Symbol.asyncIterator in Object(source))) {
    throw invalidOption('source', 'a Uint8Array, a string, or an async iterable of them', source);
  }

  let playedBefore = false;
  return () => {
    const chunks = playedBefore ? unlessSpent(source, name) : source;
    playedBefore = true;
    return chunks[Symbol.asyncIterator]();
  };
}

/** Tells a stream that was used up by an earlier play from an empty capture. */
async function* unlessSpent<Chunk>(chunks: AsyncIterable<Chunk>, name: string): AsyncGenerator<Chunk> {
  let spent = true;
  for await (const chunk of chunks) {
    spent = false;
    yield chunk;
  }
  if (spent) {
    throw new TransportError(
      'invalid-option',
      `Cannot replay ${name} again: its stream was already read. Pass a function that opens the stream.`,
    );
  }
}

/** Reads chunks until `signal` aborts, even if the source has stalled. Throws then, so an abort is no cut. */
async function* pull(chunks: Chunks, signal?: AbortSignal): AsyncGenerator<Uint8Array | string> {
  let stalled = false;
  try {
    for (;;) {
      const next = await unlessAborted(Promise.resolve(chunks.next()), signal);
      stalled = next === undefined;
      if (!next) throw signal?.reason;
      if (next.done) return;
      yield next.value;
    }
  } finally {
    const closing = Promise.resolve(chunks.return?.()).catch(() => undefined);
    // A generator closes only once its pending read has ended, which may be never.
    if (!stalled) await closing;
  }
}

/** Gives each record's remaining wait. Due times count from the start, so late timers do not add up. */
function pacer(speed: number, scheduler: Scheduler): (time: number) => number {
  if (speed === Infinity) return () => 0;
  let previous: { readonly time: number; readonly dueAt: number } | undefined;
  return (time) => {
    const now = scheduler.now();
    // The recording host's clock may have been set back.
    const dueAt = previous ? previous.dueAt + Math.max(0, time - previous.time) / speed : now;
    previous = { time, dueAt };
    return dueAt - now;
  };
}
