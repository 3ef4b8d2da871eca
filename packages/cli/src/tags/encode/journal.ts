import * as t from 'io-ts';
import { randomBytes, scryptSync } from 'node:crypto';
import { open, readFile, realpath, stat, type FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';
import { unreadable } from '../../text-file.js';
import type { Job } from './jobs.js';
import { lockJournal } from './journal-lock.js';
import { entryType, Ledger, type Entry } from './ledger.js';

const FORMAT = 'rxfid-encode-journal';
const VERSION = 1;
const MAX_BYTES = 256 * 2 ** 20;
const HEADER_START = `{"format":"${FORMAT}"`;

const versionedType = t.type({ format: t.literal(FORMAT), version: t.number });
const headerType = t.type({ salt: t.string, jobs: t.string });

export interface Journal {
  readonly ledger: Ledger;
  /** Resolves once the entry would survive a power cut. */
  record(entry: Entry): Promise<void>;
}

/** What a journal says, with no lock taken and nothing written. */
export async function readJournal(path: string, jobs: readonly Job[]): Promise<Ledger> {
  return (await load(path, jobs)).ledger;
}

/** Opens or starts the journal of these jobs, and keeps other stations off it until `work` ends. */
export async function withJournal(
  path: string,
  jobs: readonly Job[],
  work: (journal: Journal) => Promise<void>,
): Promise<void> {
  const file = await writing(path, () => open(path, 'a'));
  let unlock: (() => Promise<void>) | undefined;
  try {
    if (!(await file.stat()).isFile()) throw new Error(`The journal ${path} must be an ordinary file.`);
    unlock = await lockJournal(await realpath(path));
    const { ledger, wholeBytes, lacksLineEnd } = await load(path, jobs);
    await writing(path, async () => {
      await cutTo(path, wholeBytes);
      if (lacksLineEnd) await file.appendFile('\n');
      if (wholeBytes === 0) await start(file, path, jobs);
    });
    const record = async (entry: Entry): Promise<void> => {
      await writing(path, () => append(file, { ...entry, time: new Date().toISOString() }));
      ledger.apply(entry);
    };
    await work({ ledger, record });
  } finally {
    await file.close();
    await unlock?.();
  }
}

async function start(file: FileHandle, path: string, jobs: readonly Job[]): Promise<void> {
  const salt = randomBytes(16).toString('hex');
  await append(file, {
    format: FORMAT,
    version: VERSION,
    rows: jobs.length,
    salt,
    jobs: fingerprint(jobs, salt),
  });
  // The file's name must reach the disk too. Windows cannot sync a folder, and does not need to.
  const folder = await open(dirname(path), 'r').catch(() => undefined);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}

async function append(file: FileHandle, line: object): Promise<void> {
  await file.appendFile(`${JSON.stringify(line)}\n`);
  await file.sync();
}

/** Windows will not shorten a file through a handle that appends. */
async function cutTo(path: string, bytes: number): Promise<void> {
  const file = await open(path, 'r+');
  await file.truncate(bytes).finally(() => file.close());
}

/** Covers what the rows say, and not how the file was saved. It is slow and salted, since the rows hold passwords. */
function fingerprint(jobs: readonly Job[], salt: string): string {
  const rows = jobs.map(({ epc, user, password, killPassword, lock }) =>
    [epc, user, password, killPassword, lock.join('+')].join(','),
  );
  return scryptSync(rows.join('\n'), salt, 32, { N: 16_384, r: 8, p: 1 }).toString('hex');
}

interface Loaded {
  readonly ledger: Ledger;
  /** The length without a last line that a crash cut short. */
  readonly wholeBytes: number;
  readonly lacksLineEnd: boolean;
}

async function load(path: string, jobs: readonly Job[]): Promise<Loaded> {
  const text = await contentsOf(path);
  const lines = text.split('\n');
  const last = lines.pop() ?? '';
  // Nothing is done to a tag until its line is on the disk, so half a line stands for nothing.
  const lacksLineEnd = parseLine(last) !== undefined;
  if (lacksLineEnd) lines.push(last);
  const loaded = {
    ledger: new Ledger(),
    wholeBytes: text.length - (lacksLineEnd ? 0 : last.length),
    lacksLineEnd,
  };
  if (lines.length === 0 && HEADER_START.startsWith(last.slice(0, HEADER_START.length))) return loaded;

  checkHeader(parseLine(lines[0] ?? ''), path, jobs);
  const epcs = new Set(jobs.map(({ epc }) => epc));
  lines.forEach((line, index) => {
    if (index === 0 || line.trim() === '') return;
    const entry = parseLine(line);
    if (entryType.is(entry) && epcs.has(entry.epc) && loaded.ledger.apply(entry)) return;
    throw new Error(
      `Line ${index + 1} of ${path} is damaged, so it is not known which rows were used. Repair that line.`,
    );
  });
  return loaded;
}

function checkHeader(header: unknown, path: string, jobs: readonly Job[]): void {
  if (versionedType.is(header) && header.version > VERSION)
    throw new Error(
      `${path} is a version ${header.version} journal, and this rxfid reads version ${VERSION}. Upgrade rxfid.`,
    );
  if (!versionedType.is(header) || !headerType.is(header))
    throw new Error(`${path} is not a journal of rxfid encode. Name another file with --journal.`);
  if (header.jobs === fingerprint(jobs, header.salt)) return;
  throw new Error(
    `The rows or their passwords have changed since ${path} was started. Put the job file back as it was. ` +
      'For other work, use a new --journal and a file with no EPC that is on a tag already.',
  );
}

/** One character for each byte. */
async function contentsOf(path: string): Promise<string> {
  try {
    const file = await stat(path);
    if (!file.isFile() || file.size > MAX_BYTES)
      throw new Error(`it is not a file of up to ${MAX_BYTES / 2 ** 20} MiB`);
    return await readFile(path, 'latin1');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return '';
    throw unreadable(path, error);
  }
}

function parseLine(line: string): unknown {
  try {
    // An editor may have added a byte-order mark.
    return JSON.parse(line.replace(/^\xEF\xBB\xBF/, ''));
  } catch {
    return undefined;
  }
}

async function writing<Value>(path: string, work: () => Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (cause) {
    throw new Error(
      `Cannot write the journal ${path}, so no more tags are encoded. ${(cause as Error).message}`,
      { cause },
    );
  }
}
