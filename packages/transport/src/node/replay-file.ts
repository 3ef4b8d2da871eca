import { createReadStream } from 'node:fs';
import type { Recording } from '../capture/record.js';
import { replay, type ReplayOptions } from '../capture/replay.js';
import { checkName } from '../options.js';
import { fileError } from './file-errors.js';

/**
 * Plays a capture file of any size. Each play opens the file anew, and may fail with `no-such-file`,
 * `permission-denied`, `file-failed` or `bad-capture`.
 *
 * @throws A `TransportError`: `invalid-option`.
 * @example
 * ```ts
 * import { replayFile } from '@rxfid/transport/node';
 *
 * const recording = replayFile('dock-3.ndjson', { speed: 10 });
 * ```
 */
export function replayFile(path: string, options: ReplayOptions = {}): Recording {
  checkName('path', path);
  return replay(() => readChunks(path), { ...options, name: options.name ?? path });
}

async function* readChunks(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* createReadStream(path);
  } catch (cause) {
    throw fileError('replay', path, cause);
  }
}
