import { decodeText } from '@rxfid/text';
import { createReadStream } from 'node:fs';
import { FileError } from '../error.js';
import { wholeFile } from '../table/source.js';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EACCES: 'permission denied',
  EISDIR: 'it is a folder',
};

/** Turns the system's failure to read a file into an error that names the file. */
export function unreadable(path: string, cause: unknown): FileError {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  return new FileError('unreadable', `Cannot read ${path}: ${REASONS[code] ?? message}.`, { cause });
}

/** The bytes of a file, a pipe or a device as they are read. It is opened when the first chunk is asked for. */
export async function* fileChunks(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* createReadStream(path) as AsyncIterable<Buffer>;
  } catch (error) {
    throw unreadable(path, error);
  }
}

/** Reads a whole text file, however it was saved: UTF-8 or UTF-16, with or without a BOM, or else Windows-1252. */
export async function readTextFile(path: string, maxBytes: number): Promise<string> {
  return decodeText(await wholeFile(fileChunks(path), path, maxBytes));
}
