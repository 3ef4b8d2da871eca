import { encodingOf } from '@rxfid/text';
import { TransportError } from '../transport-error.js';
import { FORMAT, isUnfinishedRecord, MAX_LINE_LENGTH, parseObject, parseRecord, VERSION } from './format.js';
import { filledLines, type Line } from './lines.js';
import type { CaptureRecord } from './record.js';

const SNIFF_LENGTH = 4096;
const HEADER_START = new RegExp(`^\\s*\\{[^\\r\\n]*"format"\\s*:\\s*"${FORMAT}"`);

/**
 * Whether a file starts as a capture does, in any version and however it was saved. Pass its first 256 bytes or
 * more; only the first 4,096 are looked at.
 */
export function isCapture(firstBytes: Uint8Array | string): boolean {
  const start = firstBytes.slice(0, SNIFF_LENGTH);
  const text = typeof start === 'string' ? start : new TextDecoder(encodingOf(start)).decode(start);
  return HEADER_START.test(text);
}

/** Yields a capture's records, reading no further ahead than the chunk that holds the next one. */
export async function* readCapture(
  chunks: AsyncIterable<Uint8Array | string>,
  name: string,
  onCut?: (line: number) => void,
): AsyncGenerator<CaptureRecord> {
  let sawHeader = false;
  // An unfinished record is a cut if it is the last thing in the file, and damage otherwise.
  let unfinishedLine: number | undefined;

  for await (const line of filledLines(chunks, MAX_LINE_LENGTH)) {
    if (!sawHeader) {
      checkHeader(line, name);
      sawHeader = true;
      continue;
    }
    if (unfinishedLine !== undefined) throw damaged(name, unfinishedLine, 'its record is not complete');
    if (line.text === undefined) {
      throw damaged(name, line.number, `it is longer than the limit of ${MAX_LINE_LENGTH} characters`);
    }

    const record = parseRecord(line.text);
    if (typeof record !== 'string') yield record;
    else if (isUnfinishedRecord(line.text)) unfinishedLine = line.number;
    else throw damaged(name, line.number, record);
  }

  if (!sawHeader) throw badCapture(name, 'it is empty, so line 1 has no header. Record it again.');
  if (unfinishedLine !== undefined) onCut?.(unfinishedLine);
}

function checkHeader({ number, text = '' }: Line, name: string): void {
  const header = parseObject(text);
  if (header?.format !== FORMAT) {
    throw badCapture(name, `line ${number} is not a capture's header. Choose a file that rxfid recorded.`);
  }
  const { version } = header;
  if (version === VERSION) return;
  if (typeof version === 'number' && Number.isInteger(version) && version > VERSION) {
    throw badCapture(
      name,
      `line ${number} gives format version ${version}, and this rxfid reads version ${VERSION}. Upgrade rxfid.`,
    );
  }
  throw badCapture(name, `the header on line ${number} has no valid version. Restore "version":${VERSION}.`);
}

function damaged(name: string, line: number, reason: string): TransportError {
  return badCapture(name, `line ${line} is damaged: ${reason}. Mend or remove that line.`);
}

function badCapture(name: string, detail: string): TransportError {
  return new TransportError('bad-capture', `Cannot replay ${name}: ${detail}`);
}
