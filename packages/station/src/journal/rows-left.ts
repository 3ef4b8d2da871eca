import { invalidArgument } from '../error.js';
import { checkJobs, type Job } from '../jobs/job.js';
import { withJournalAlone } from './in-use.js';
import type { Journal } from './journal.js';
import { loadLedger } from './ledger.js';

/** A row that is not yet on a tag in full. */
export interface RowLeft {
  /** The row. */
  readonly job: Job;
  /** The TID of the tag that it was begun on, and is kept for. */
  readonly begunOnTid?: string;
}

/** The rows that a station still has to encode, in order. */
export async function rowsLeft(jobs: readonly Job[], journal: Journal): Promise<RowLeft[]> {
  const ledger = await loadLedger(journal);
  return checkJobs(jobs).flatMap((job) => {
    const claim = ledger.claimOn(job.epc);
    return claim?.isDone ? [] : [{ job, begunOnTid: claim?.tid }];
  });
}

/**
 * Frees a row that was begun and not finished, so that another tag can get it. The first tag may already carry the
 * EPC, so destroy it. No station may be running on the journal.
 */
export function releaseRow(jobs: readonly Job[], journal: Journal, row: number): Promise<void> {
  return withJournalAlone(journal, async () => {
    const left = (await rowsLeft(jobs, journal)).find(({ job }) => job.row === row);
    if (left?.begunOnTid === undefined)
      throw invalidArgument(
        `Only a row that was begun and not finished can be released, and row ${row} is not one.`,
      );
    await journal.append({ type: 'release', row, epc: left.job.epc });
  });
}
