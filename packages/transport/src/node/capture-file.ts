import { closeSync, fdatasyncSync, openSync, rmSync, writeSync } from 'node:fs';
import type { CaptureSink } from '../capture/record.js';
import { captureText } from '../capture/text-sink.js';
import { checkName } from '../options.js';
import { TransportError } from '../transport-error.js';
import { errorCodeOf } from './error-code.js';
import { fileError } from './file-errors.js';

/** How to write a capture file. */
export interface CaptureFileOptions {
  /** Whether to replace a file that already exists. Default `false`. */
  readonly overwrite?: boolean;
  /**
   * Whether to wait for the disk itself after every record, so that even a power cut loses nothing. That blocks
   * the program for milliseconds each time, which can be slower than a busy reader. Default `false`.
   */
  readonly sync?: boolean;
}

/**
 * Creates a capture file at once. Each record is in the file when `write` returns, so a crash of the program
 * loses nothing. Once a write has failed, the file is closed and every later write throws the same error.
 *
 * @throws A `TransportError`: `file-exists`, `no-such-file`, `permission-denied`, `disk-full`, `file-failed`
 * or `invalid-option`.
 * @example
 * ```ts
 * import { captureFile } from '@rxfid/transport/node';
 *
 * const sink = captureFile('dock-3.ndjson', { overwrite: true });
 * ```
 */
export function captureFile(path: string, options: CaptureFileOptions = {}): CaptureSink {
  checkName('path', path);
  const overwrite = options.overwrite === true;
  const fd = explained(path, () => openSync(path, overwrite ? 'w' : 'ax'));
  let refusal: TransportError | undefined;

  function append(text: string): void {
    if (refusal) throw refusal;
    try {
      const bytes = Buffer.from(text);
      for (let written = 0; written < bytes.length;) written += writeSync(fd, bytes, written);
      if (options.sync) syncToDisk(fd);
    } catch (cause) {
      // Half a record at the end is only a cut. Writing on after it would make it damage.
      refusal = fileError('record to', path, cause);
      quietly(() => closeSync(fd));
      throw refusal;
    }
  }

  function close(): void {
    if (refusal) return;
    refusal = new TransportError(
      'file-failed',
      `Cannot record to ${path}: it is closed. Start a new capture.`,
    );
    explained(path, () => {
      try {
        syncToDisk(fd);
      } finally {
        closeSync(fd);
      }
    });
  }

  try {
    return { ...captureText(append), close };
  } catch (error) {
    // A file with no header is of no use, and would make the next try fail as `file-exists`.
    if (!overwrite) quietly(() => rmSync(path));
    throw error;
  }
}

function syncToDisk(fd: number): void {
  try {
    fdatasyncSync(fd);
  } catch (error) {
    // Pipes, terminals and some network file systems have nothing to sync.
    if (!['EINVAL', 'ENOTSUP'].includes(errorCodeOf(error))) throw error;
  }
}

function explained<T>(path: string, step: () => T): T {
  try {
    return step();
  } catch (cause) {
    throw fileError('record to', path, cause);
  }
}

function quietly(cleanUp: () => void): void {
  try {
    cleanUp();
  } catch {
    // The failure that led here is the one to report.
  }
}
