import { unreadable } from '@rxfid/files/node';
import { createReadStream } from 'node:fs';
import { addAbortSignal } from 'node:stream';
import { finished } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';

const SNIFF_BYTES = 4096;
/** gzip can unpack to a thousand times its size, so it is given this much at a time. */
const GZIP_SLICE_BYTES = 8192;
const GZIP_START = '1f8b';
/** How other packed files start, in hex. */
const UNREAD_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^504b0304/, 'a ZIP archive or an .xlsx workbook. Unpack it, or use the scan as NDJSON or CSV'],
  [/^fd377a585a00/, 'compressed with xz. Pipe it through xzcat'],
  [/^28b52ffd/, 'compressed with zstd. Pipe it through zstdcat'],
  [/^425a683.314159/, 'compressed with bzip2. Pipe it through bzcat'],
];

/** The bytes of a file, with its first line at hand. */
export interface Input {
  readonly start: Buffer;
  /** All of it, from its first byte. */
  readonly chunks: AsyncIterable<Buffer>;
}

/** Opens a file or, for `-`, standard input, and unpacks it if it is gzip. Its bytes end early on a stop. */
export async function openInput(
  path: string,
  name: string,
  stop: AbortSignal,
  onCut: () => void,
): Promise<Input> {
  const input = await peek(chunksOf(path, name, stop));
  const magic = input.start.toString('hex', 0, 8);
  const unread = UNREAD_FORMATS.find(([start]) => start.test(magic))?.[1];
  if (unread !== undefined) throw new Error(`${name} is ${unread}.`);
  return magic.startsWith(GZIP_START) ? peek(gunzip(input.chunks, name, onCut)) : input;
}

async function* chunksOf(path: string, name: string, stop: AbortSignal): AsyncGenerator<Buffer> {
  try {
    yield* addAbortSignal(stop, path === '-' ? process.stdin : createReadStream(path));
  } catch (error) {
    if (!stop.aborted) throw unreadable(name, error);
  }
}

/** A stream's own iterator drops what it has buffered when it fails, and the lines before a cut must not be lost. */
async function* gunzip(
  chunks: AsyncIterable<Buffer>,
  name: string,
  onCut: () => void,
): AsyncGenerator<Buffer> {
  const unpacked: Buffer[] = [];
  const stream = createGunzip().on('data', (chunk: Buffer) => unpacked.push(chunk));
  let onDone = (): void => undefined;
  let isDone = false;
  const outcome = finished(stream)
    .catch((error: NodeJS.ErrnoException) => error)
    .finally(() => {
      isDone = true;
      onDone();
    });
  try {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length && !isDone; at += GZIP_SLICE_BYTES) {
        await new Promise<void>((resolve) => {
          onDone = resolve;
          stream.write(chunk.subarray(at, at + GZIP_SLICE_BYTES), () => resolve());
        });
        yield* unpacked.splice(0);
      }
      if (isDone) break;
    }
    stream.end();
    const error = await outcome;
    yield* unpacked.splice(0);
    if (error?.code === 'Z_BUF_ERROR') onCut();
    else if (error)
      throw new Error(`Cannot unpack the rest of ${name}: its gzip data is damaged.`, { cause: error });
  } finally {
    stream.destroy();
  }
}

/** Reads as far as the first line, and gives it along with the whole input. */
async function peek(input: AsyncGenerator<Buffer>): Promise<Input> {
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
