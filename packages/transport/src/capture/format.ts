import { fromLatin1, toLatin1 } from '../latin1.js';
import { invalidOption } from '../options.js';
import { TransportError } from '../transport-error.js';
import type { CaptureRecord } from './record.js';

export const FORMAT = 'rxfid-capture';
export const VERSION = 1;
export const HEADER_LINE = `${JSON.stringify({ format: FORMAT, version: VERSION })}\n`;

/** The longest line, in characters, that is written or read. */
export const MAX_LINE_LENGTH = 1024 * 1024;

/** A byte takes at most six characters, so this many always fit on a line. */
const MAX_BYTES_PER_LINE = 128 * 1024;

const RECORD_TYPES = ['sent', 'received', 'note'] as const;

/** The lines for a record, each with its line end. There is one, unless it has too many bytes for that. */
export function formatRecord(record: CaptureRecord): string {
  const { time } = record;
  if (!Number.isFinite(time)) throw invalidOption("A record's time", 'a finite number', time);
  if (record.type === 'note') return formatNote(time, record.note);

  let lines = '';
  let start = 0;
  do {
    const bytes = record.bytes.subarray(start, start + MAX_BYTES_PER_LINE);
    lines += `${asciiJson({ time, [record.type]: toLatin1(bytes) })}\n`;
    start += MAX_BYTES_PER_LINE;
  } while (start < record.bytes.length);
  return lines;
}

function formatNote(time: number, note: unknown): string {
  if (!isObject(note)) throw invalidOption('A note', 'a JSON object', note);
  const line = asciiJson({ time, note });
  if (line.length > MAX_LINE_LENGTH) {
    throw new TransportError(
      'record-too-large',
      `Cannot record a note of ${line.length} characters: the limit is ${MAX_LINE_LENGTH}. Split it into smaller notes.`,
    );
  }
  return `${line}\n`;
}

/** Printable ASCII survives any code page that an editor saves in, and cannot steer a terminal. */
function asciiJson(value: object): string {
  return JSON.stringify(value).replace(
    /[\u007f-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The JSON object on a line, or `undefined` if the line holds anything else. */
export function parseObject(line: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(line);
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The record on a line, or what is wrong with it. */
export function parseRecord(line: string): CaptureRecord | string {
  const fields = parseObject(line);
  if (!fields) return 'it is not a JSON object';
  if (fields.format === FORMAT) return 'a second capture starts there';

  const { time } = fields;
  if (typeof time !== 'number' || !Number.isFinite(time)) return '"time" is missing or not a number';

  const [type, ...others] = RECORD_TYPES.filter((candidate) => candidate in fields);
  if (!type || others.length > 0) return 'it needs exactly one of "sent", "received" and "note"';

  const content = fields[type];
  if (type === 'note') return isObject(content) ? { type, time, note: content } : '"note" is not an object';

  const bytes = typeof content === 'string' ? fromLatin1(content) : undefined;
  return bytes ? { type, time, bytes } : `"${type}" is not a string of characters up to U+00FF`;
}

/** Whether a line could be the start of a record whose end was never written. */
export function isUnfinishedRecord(line: string): boolean {
  // After a power cut, a file system may show NULs in place of what it had not yet stored.
  const text = line.replaceAll('\0', '');
  if (text !== '' && !text.startsWith('{')) return false;

  let depth = 0;
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') inString = !inString;
    else if (inString && character === '\\') index++;
    else if (!inString && character === '{') depth++;
    else if (!inString && character === '}' && --depth === 0) return false;
  }
  return true;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
