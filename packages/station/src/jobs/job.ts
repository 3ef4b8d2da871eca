import { checkOrThrow, hex, integer, list, object, oneOf, password, ruled } from '@rxfid/codec/internal';
import { invalidArgument } from '../error.js';

/** What one tag is to get. */
export interface Job {
  /** The number by which people know it, such as its row in a spreadsheet. */
  readonly row: number;
  /** The new EPC, as hex of 1 to 31 words. `resolveEpc` of `@rxfid/gs1` makes this and `pcBits` from other forms. */
  readonly epc: string;
  /** The ISO bit and the AFI, as the low nine bits of the PC word. Default: the tag keeps its own. */
  readonly pcBits?: number;
  /** User memory from word 0, as hex of 1 to 4,096 words. */
  readonly user?: string;
  /** The new access password, 8 hex digits. */
  readonly password?: string;
  /** The new kill password, 8 hex digits. */
  readonly killPassword?: string;
  /** The banks to lock, never for good. The row's passwords are locked with them. It needs a `password` that is not zero. */
  readonly lock?: readonly ('epc' | 'user')[];
  /** Only the tag with this whole TID gets the row. */
  readonly tid?: string;
  /** Only a tag that has this EPC, in hex, gets the row. */
  readonly oldEpc?: string;
}

/** The rows of a job, with what was learnt in making them. */
export interface JobList {
  /** The rows, in the order in which they are given out. */
  readonly jobs: readonly Job[];
  /** What was passed over or looks doubtful, for the user to see before tags are written. */
  readonly warnings?: readonly string[];
  /**
   * Says what the rows are a part of, so that one journal can serve every part, as it does every range of serials of one
   * product. It may hold a password. Default: a journal serves exactly these rows.
   */
  readonly series?: string;
}

export const MAX_ROWS = 100_000;
export const MAX_USER_WORDS = 4096;
export const NO_PASSWORD = '00000000';

const words = (min: number, max: number): ReturnType<typeof hex> =>
  hex(
    `${min} to ${max} whole words of hex`,
    (digits) => digits % 4 === 0 && digits >= 4 * min && digits <= 4 * max,
  );

export const lockType = list(oneOf('epc', 'user'), 0, 2);

const jobType = ruled(
  object(
    { row: integer(0), epc: words(1, 31) },
    {
      pcBits: ruled(integer(0, 0x1ff), (bits) =>
        bits > 0 && bits < 0x100 ? 'has an AFI without the ISO bit' : undefined,
      ),
      user: words(1, MAX_USER_WORDS),
      password: password(),
      killPassword: password(),
      lock: lockType,
      tid: words(4, 32),
      oldEpc: words(1, 31),
    },
  ),
  (job) =>
    job.lock?.length && (job.password ?? NO_PASSWORD) === NO_PASSWORD
      ? 'has a lock, which needs a password that is not zero'
      : undefined,
);

/** Checks jobs that a program may have built, and gives them with their hex in upper case. */
export function checkJobs(jobs: readonly Job[]): readonly Job[] {
  const checked = checkOrThrow(list(jobType, 0, MAX_ROWS), jobs, 'jobs', invalidArgument);
  for (const field of ['row', 'epc', 'tid'] as const) {
    const seen = new Set<unknown>();
    for (const { [field]: value } of checked) {
      if (seen.has(value)) throw invalidArgument(`Two jobs have the ${field} ${value}.`);
      if (value !== undefined) seen.add(value);
    }
  }
  return checked;
}
