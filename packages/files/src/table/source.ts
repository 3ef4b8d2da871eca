import { FileError } from '../error.js';

/** The contents of a file: its text, its bytes, or its bytes in chunks, as from a stream. It is never a path. */
export type FileSource = string | Uint8Array | AsyncIterable<Uint8Array>;

/** What every reader of a file takes. */
export interface FileOptions {
  /** What messages call the file, such as its path. */
  readonly name?: string;
}

export const MAX_TABLE_BYTES = 16 * 2 ** 20;

export async function* chunksOf(source: FileSource): AsyncGenerator<Uint8Array> {
  if (typeof source === 'string') yield new TextEncoder().encode(source);
  else if (ArrayBuffer.isView(source)) yield source;
  else yield* source;
}

/** Collects a file's bytes, and stops reading as soon as there are too many. */
export async function wholeFile(source: FileSource, name: string, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunksOf(source)) {
    length += chunk.length;
    if (length > maxBytes)
      throw new FileError('too-large', `${name} is larger than the limit of ${maxBytes / 2 ** 20} MiB.`);
    chunks.push(chunk);
  }
  return concat(chunks);
}

export function concat(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

const ZIP_START = [0x50, 0x4b, 0x03, 0x04];
const OTHER_FORMATS = [
  { start: [0xd0, 0xcf, 0x11, 0xe0], kind: 'an old .xls workbook, or one with a password' },
  { start: [0x25, 0x50, 0x44, 0x46], kind: 'a PDF' },
  { start: [0x1f, 0x8b], kind: 'compressed with gzip' },
  { start: [0xff, 0xfe, 0x00, 0x00], kind: 'in UTF-32' },
];

/** Goes by the first bytes, since a file's name may be wrong or missing. It refuses formats that cannot be read. */
export function isWorkbook(bytes: Uint8Array, name: string): boolean {
  const startsWith = (start: readonly number[]): boolean => start.every((byte, at) => bytes[at] === byte);
  const other = OTHER_FORMATS.find(({ start }) => startsWith(start));
  if (other) throw new FileError('bad-table', `${name} is ${other.kind}. Save it as plain .xlsx or CSV.`);
  return startsWith(ZIP_START);
}
