import { parseEpc } from '@rxfid/gs1';
import { NO_PASSWORD, typedHex } from '../values.js';
import { parseSheet, type Row } from './sheet.js';

export const MAX_JOB_FILE_BYTES = 16 * 2 ** 20;
const MAX_ROWS = 100_000;
const MAX_USER_WORDS = 4096;
const MAX_PROBLEMS_SHOWN = 10;
const USUAL_EPC_DIGITS = 24;

/** What one tag is to get. */
export interface Job {
  readonly row: number;
  readonly epc: string;
  readonly user?: string;
  readonly password?: string;
  readonly killPassword?: string;
  readonly lock: readonly ('epc' | 'user')[];
}

export interface JobFile {
  readonly jobs: readonly Job[];
  readonly ignoredColumns: readonly string[];
}

/** Checks a whole job file. `lockPassword` is for the rows that lock and have no password of their own. */
export function parseJobs(text: string, name: string, lockPassword?: string): JobFile {
  const { rows, ignored } = parseSheet(text, name);
  if (rows.length === 0) throw new Error(`${name} has no rows below its header.`);
  if (rows.length > MAX_ROWS)
    throw new Error(`${name} has more than the limit of ${MAX_ROWS} rows. Split it.`);

  const longestUser = rows.reduce(
    (most, { cells }) => Math.max(most, typedHex(cells.user ?? '')?.length ?? 0),
    0,
  );
  const jobs = new Map<string, Job>();
  const problems: string[] = [];
  for (const row of rows) {
    try {
      const job = toJob(row, longestUser, lockPassword);
      const first = jobs.get(job.epc);
      if (first) throw new Error(`The EPC ${job.epc} is in row ${first.row} as well.`);
      jobs.set(job.epc, job);
    } catch (error) {
      problems.push(`  Row ${row.number}: ${(error as Error).message}`);
    }
  }
  if (problems.length === 0) return { jobs: [...jobs.values()], ignoredColumns: ignored };

  const more = problems.length - MAX_PROBLEMS_SHOWN;
  const lines = [...problems.slice(0, MAX_PROBLEMS_SHOWN), ...(more > 0 ? [`  and ${more} more.`] : [])];
  throw new Error([`${name} cannot be used, and no tag was written.`, ...lines].join('\n'));
}

function toJob({ number, cells, hasSurplus }: Row, longestUser: number, lockPassword?: string): Job {
  if (hasSurplus)
    throw new Error('It has more cells than the header. Quote any value that holds the delimiter.');
  if (cells.epc === undefined) throw new Error('The EPC is missing.');
  refuseMangled('The EPC', cells.epc, USUAL_EPC_DIGITS);
  const epc = parseEpc(cells.epc);
  const user = cells.user && userData(cells.user, longestUser);
  const lock = banksToLock(cells.lock ?? 'no', user !== undefined);
  const killPassword = cells.killPassword && passwordIn('The kill password', cells.killPassword);
  const ownPassword = cells.password && passwordIn('The password', cells.password);
  const password = ownPassword ?? (lock.length > 0 ? lockPassword : undefined);
  if (lock.length > 0 && (password ?? NO_PASSWORD) === NO_PASSWORD)
    throw new Error('A lock needs a password that is not zero, in the password column or in RXFID_PASSWORD.');
  return { row: number, epc, user, password, killPassword, lock };
}

/** A spreadsheet takes hex that has no letters, or only an E, for a number. It drops leading zeros and keeps 15 digits. */
function refuseMangled(subject: string, cell: string, expectedDigits: number): void {
  const remedy = 'Format the column as text and enter it again';
  if (/^\d+([.,]\d+)?E[+-]\d+$|^\d[\d.,]*[.,]\d+(E\d+)?$/i.test(cell))
    throw new Error(`${subject} was turned into a number by a spreadsheet. ${remedy}.`);
  if (!/^[1-9]\d*$|^0$/.test(cell)) return;

  const override = 'If it is right as it is, put 0x before it';
  if (cell.length < expectedDigits) {
    const length = `${subject} has ${cell.length} digits, not ${expectedDigits}`;
    throw new Error(`${length}: a spreadsheet may have dropped its leading zeros. ${remedy}. ${override}.`);
  }
  if (/^\d{15}0{4,}$/.test(cell))
    throw new Error(`${subject} looks rounded to 15 digits by a spreadsheet. ${remedy}. ${override}.`);
}

function userData(cell: string, longestDigits: number): string {
  refuseMangled('The user data', cell, 4 * Math.ceil(longestDigits / 4));
  const hex = typedHex(cell);
  if (hex !== undefined && hex.length % 4 === 0 && hex.length <= 4 * MAX_USER_WORDS) return hex;
  throw new Error(`The user data must be 1 to ${MAX_USER_WORDS} whole words of hex, of 4 digits each.`);
}

function passwordIn(subject: string, cell: string): string {
  const hex = typedHex(cell);
  if (hex?.length === 8 && !/E-/i.test(cell)) return hex;
  const isNumber = /^[\d.,]+(E[+-]?\d+)?$/i.test(cell);
  const cause = isNumber
    ? ' A spreadsheet may have taken it for a number, and dropped its leading zeros.'
    : '';
  throw new Error(`${subject} must be 8 hex digits.${cause}`);
}

function banksToLock(cell: string, hasUserData: boolean): Job['lock'] {
  if (/^(no?|false|0|none)$/i.test(cell)) return [];
  if (/^(y|yes|true|1|x)$/i.test(cell)) return hasUserData ? ['epc', 'user'] : ['epc'];
  const names = cell.toLowerCase().split(/[\s,;+]+/);
  if (names.some((name) => name !== 'epc' && name !== 'user'))
    throw new Error('The lock must be yes, no, epc, user or "epc user".');
  return (['epc', 'user'] as const).filter((bank) => names.includes(bank));
}
