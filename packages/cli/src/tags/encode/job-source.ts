import { fileChunks } from '@rxfid/files/node';
import { parseGtin, type EpcOptions } from '@rxfid/gs1';
import { readJobs, serialJobs, StationError, type JobList } from '@rxfid/station';
import { readJournal } from '@rxfid/station/node';
import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { UsageError } from '../../failure.js';
import { passwordFrom } from '../values.js';
import type { EncodeFlags } from './flags.js';

export interface JobSource {
  readonly list: JobList;
  readonly journalPath: string;
}

/** The job that the command line names, from a file or a range of serials, and where its journal is. */
export async function loadJob(path: string | undefined, flags: EncodeFlags): Promise<JobSource> {
  const { filter, companyPrefixDigits, hostname } = flags;
  const scheme = flags.scheme?.toLowerCase() as EpcOptions['scheme'];
  const options = { filter, companyPrefixDigits, scheme, hostname };
  const password = passwordFrom('the password', undefined, 'RXFID_PASSWORD');
  try {
    return path === undefined
      ? fromRange(flags, options, password)
      : await fromFile(path, flags, options, password);
  } catch (cause) {
    if (!(cause instanceof StationError && cause.code === 'epc-options')) throw cause;
    const missing = [
      ...(companyPrefixDigits === undefined && !scheme?.endsWith('+') ? ['--company-prefix-digits'] : []),
      ...(filter === undefined ? ['--filter'] : []),
      ...(hostname === undefined && scheme?.endsWith('++') ? ['--hostname'] : []),
    ];
    if (missing.length === 0) throw new UsageError(cause.message, { cause });
    throw new UsageError(`A GS1 key alone does not fix the bits on a tag. Add ${missing.join(' and ')}.`, {
      cause,
    });
  }
}

async function fromFile(
  path: string,
  flags: EncodeFlags,
  options: EpcOptions,
  lockPassword?: string,
): Promise<JobSource> {
  if (flags.serials ?? flags.gtin ?? flags.pattern ?? flags.lock)
    throw new UsageError(
      '--serials, --gtin, --pattern and --lock are for a job with no file. Give one or the other.',
    );
  const list = await readJobs(fileChunks(path), { ...options, name: path, lockPassword });
  return { list, journalPath: flags.journal ?? (await journalBeside(path, list)) };
}

/** A job that was begun as jobs.csv and saved again as jobs.xlsx must not start from its first row. */
async function journalBeside(path: string, list: JobList): Promise<string> {
  const own = `${path}.journal`;
  if (existsSync(own)) return own;
  const stem = path.slice(0, path.length - extname(path).length);
  for (const other of ['csv', 'tsv', 'txt', 'xlsx'].map((extension) => `${stem}.${extension}.journal`)) {
    const entries = await readJournal(other, list).catch((error: unknown) => {
      if (error instanceof StationError && error.code === 'jobs-changed') return [];
      throw error;
    });
    if (entries.length > 0) return other;
  }
  return own;
}

function fromRange(
  { serials, gtin, pattern, lock, journal }: EncodeFlags,
  options: EpcOptions,
  password?: string,
): JobSource {
  if (serials === undefined || (gtin === undefined) === (pattern === undefined))
    throw new UsageError('Give a job file, or --serials with either --gtin or --pattern.');
  if (lock && !/[^0]/.test(password ?? ''))
    throw new UsageError('--lock needs a password that is not zero in RXFID_PASSWORD.');
  const list = serialJobs({
    ...options,
    ...serials,
    gtin,
    pattern,
    ...(lock && { lock: ['epc'], password }),
  });
  const product = pattern?.replace(/[^\w.+-]+/g, '_').slice(0, 200) ?? parseGtin(gtin ?? '');
  return { list, journalPath: journal ?? `${product}.journal` };
}
