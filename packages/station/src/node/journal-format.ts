import { encodingOf, type TextEncoding } from '@rxfid/text';
import * as t from 'io-ts';
import { randomBytes, scryptSync } from 'node:crypto';
import { StationError } from '../error.js';
import { checkJobs, type JobList } from '../jobs/job.js';
import type { JournalEntry } from '../journal/journal.js';
import { entryType, Ledger } from '../journal/ledger.js';

const FORMAT = 'rxfid-encode-journal';
const VERSION = 1;
/** The longest entry has two EPCs of 31 words and a TID. */
const MAX_LINE_LENGTH = 512;
const NEVER_START_AGAIN =
  'Do not start these rows again with a new journal: two tags would get the same EPC.';

const versionedType = t.type({ format: t.literal(FORMAT), version: t.number });
const headerType = t.type({ salt: t.string, jobs: t.string });

/** What a journal file holds, and how to go on writing it. */
export interface JournalContents {
  readonly entries: JournalEntry[];
  readonly hasHeader: boolean;
  /** An editor may have saved the file in UTF-16. */
  readonly encoding: TextEncoding;
  /** The length without a last line that a crash cut short. */
  readonly wholeBytes: number;
  readonly lacksLineEnd: boolean;
}

export function headerFor(list: JobList): object {
  const salt = randomBytes(16).toString('hex');
  return { format: FORMAT, version: VERSION, rows: list.jobs.length, salt, jobs: fingerprint(list, salt) };
}

/**
 * Covers what the rows write, and not how the file was saved or which tags it names. It is slow and salted, since the
 * rows hold passwords.
 */
function fingerprint({ jobs, series }: JobList, salt: string): string {
  const rows = checkJobs(jobs).map(({ epc, user, password, killPassword, lock = [] }) =>
    [epc, user, password, killPassword, lock.toSorted().join('+')].join(','),
  );
  return scryptSync(series ?? rows.join('\n'), salt, 32, { N: 16_384, r: 8, p: 1 }).toString('hex');
}

export function parseJournal(bytes: Buffer, path: string, list: JobList): JournalContents {
  const encoding = encodingOf(bytes);
  // Each character stands for a fixed number of bytes, so that the file can be cut at one.
  const width = encoding === 'utf-8' ? 1 : 2;
  const text =
    width === 1 ? bytes.toString('latin1') : new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const lines = text.split(/\r{0,2}\n|\r/);
  const headerAt = lines.findIndex((line) => trimmed(line) !== '');
  const last = lines.at(-1) ?? '';
  const isCut = isCutShort(last, headerAt === lines.length - 1 ? `{"format":"${FORMAT}"` : '{"type":"');
  if (isCut) lines.pop();

  const hasHeader = headerAt >= 0 && headerAt < lines.length;
  if (hasHeader) checkHeader(parseLine(lines[headerAt] ?? ''), path, list);
  const epcs = new Set(list.jobs.map(({ epc }) => epc.toUpperCase()));
  const ledger = new Ledger();
  const entries = lines.flatMap((line, index) => {
    if (index <= headerAt || trimmed(line) === '') return [];
    const entry = parseLine(line);
    if (entryType.is(entry) && (list.series !== undefined || epcs.has(entry.epc)) && ledger.apply(entry))
      return [entry];
    throw new StationError(
      'bad-journal',
      `Line ${index + 1} of ${path} is damaged, so it is not known which rows were used. Repair that line. ${NEVER_START_AGAIN}`,
    );
  });
  const wholeBytes = width * (text.length - (isCut ? last.length : 0));
  return { entries, hasHeader, encoding, wholeBytes, lacksLineEnd: !isCut };
}

/**
 * Whether the last line is empty, or the start of one line and no more. Nothing is done to a tag until its line is on
 * the disk, so such a start stands for nothing. A power cut may leave zeros in place of some of it.
 */
function isCutShort(line: string, lineStart: string): boolean {
  if (line.length > MAX_LINE_LENGTH) return false;
  const start = line.replace(/[\0\uFFFD]+$/, '');
  return lineStart.startsWith(start.slice(0, lineStart.length)) && !start.includes('}');
}

function checkHeader(header: unknown, path: string, list: JobList): void {
  if (versionedType.is(header) && header.version > VERSION) {
    throw new StationError(
      'newer-version',
      `${path} is a version ${header.version} journal, and this rxfid reads version ${VERSION}. Upgrade rxfid.`,
    );
  }
  if (!versionedType.is(header) || !headerType.is(header)) {
    throw new StationError(
      'bad-journal',
      `${path} is not a journal of rxfid encode, or its first line is damaged. It was left as it is. ` +
        `Name this job's own journal, or restore it from a copy. ${NEVER_START_AGAIN}`,
    );
  }
  if (header.jobs === fingerprint(list, header.salt)) return;
  throw new StationError(
    'jobs-changed',
    `The rows or their passwords have changed since ${path} was started. Put the job back as it was. ` +
      'For other work, use a new journal, and rows with no EPC that is on a tag already.',
  );
}

/** An editor may have added a byte-order mark. */
function trimmed(line: string): string {
  return line.replace(/^\xEF\xBB\xBF/, '').trim();
}

function parseLine(line: string): unknown {
  try {
    return JSON.parse(trimmed(line));
  } catch {
    return undefined;
  }
}
