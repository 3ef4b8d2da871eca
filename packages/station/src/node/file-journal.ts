import { unreadable } from '@rxfid/files/node';
import type { TextEncoding } from '@rxfid/text';
import { open, readFile, realpath, stat, type FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';
import { StationError } from '../error.js';
import type { JobList } from '../jobs/job.js';
import type { Journal, JournalEntry } from '../journal/journal.js';
import { headerFor, parseJournal } from './journal-format.js';
import { lockJournal } from './journal-lock.js';

const MAX_BYTES = 256 * 2 ** 20;

/** A journal in a file, which no other station can open until it is closed. */
export interface FileJournal extends Journal {
  /** Lets go of the file. Call it once the station has completed. */
  close(): Promise<void>;
}

/** The entries of a journal file, with no lock taken and nothing written. A file that does not exist has none. */
export async function readJournal(path: string, list: JobList): Promise<JournalEntry[]> {
  return parseJournal(await contentsOf(path), path, list).entries;
}

/**
 * Opens the journal of a job, or starts it. A file that cannot be read, or was started for other rows, is refused and
 * left as it is.
 *
 * @example
 * ```ts
 * import { readJobs, rowsLeft } from '@rxfid/station';
 * import { openJournal } from '@rxfid/station/node';
 *
 * const list = await readJobs('epc\n3074257BF7194E4000000001\n');
 * const journal = await openJournal('order-7.journal', list);
 * console.log(await rowsLeft(list.jobs, journal));
 * await journal.close();
 * ```
 */
export async function openJournal(path: string, list: JobList): Promise<FileJournal> {
  const file = await writing(path, () => open(path, 'a'));
  let unlock: (() => Promise<void>) | undefined;
  const close = (): Promise<void> => file.close().finally(() => unlock?.());
  try {
    if (!(await file.stat()).isFile())
      throw new StationError('bad-journal', `The journal ${path} must be an ordinary file.`);
    unlock = await writing(path, async () => lockJournal(await realpath(path)));
    const { entries, hasHeader, encoding, wholeBytes, lacksLineEnd } = parseJournal(
      await contentsOf(path),
      path,
      list,
    );
    await writing(path, async () => {
      await cutTo(path, wholeBytes);
      if (lacksLineEnd) await file.appendFile(encoded('\n', encoding));
      if (hasHeader) return;
      await appendLine(file, headerFor(list), encoding);
      await syncFolder(dirname(path));
    });

    // After a failed write the file may end in half a line, so every later one fails too.
    let written = Promise.resolve();
    const append = async (entry: JournalEntry): Promise<void> => {
      await writing(path, () => appendLine(file, { ...entry, time: new Date().toISOString() }, encoding));
      entries.push(entry);
    };
    return {
      load: () => written.then(() => [...entries]),
      append: (entry) => (written = written.then(() => append(entry))),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

async function appendLine(file: FileHandle, line: object, encoding: TextEncoding): Promise<void> {
  await file.appendFile(encoded(`${JSON.stringify(line)}\n`, encoding));
  await file.sync();
}

function encoded(text: string, encoding: TextEncoding): Buffer {
  const bytes = Buffer.from(text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

/** The file's name must reach the disk too. Windows cannot sync a folder, and does not need to. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path, 'r').catch(() => undefined);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}

/** Windows will not shorten a file through a handle that appends. */
async function cutTo(path: string, bytes: number): Promise<void> {
  const file = await open(path, 'r+');
  await file.truncate(bytes).finally(() => file.close());
}

async function contentsOf(path: string): Promise<Buffer> {
  try {
    const file = await stat(path);
    if (!file.isFile() || file.size > MAX_BYTES)
      throw new Error(`it is not a file of up to ${MAX_BYTES / 2 ** 20} MiB`);
    return await readFile(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return Buffer.alloc(0);
    throw unreadable(path, error);
  }
}

async function writing<Value>(path: string, work: () => Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (cause) {
    if (cause instanceof StationError) throw cause;
    const message = `Cannot write the journal ${path}, so no more tags are encoded. ${(cause as Error).message}`;
    throw new StationError('journal-unwritable', message, { cause });
  }
}
