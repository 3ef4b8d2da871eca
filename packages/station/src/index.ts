/**
 * The encoding station: it gives each tag one row of a job, and never gives one EPC to two tags.
 *
 * @packageDocumentation
 */
export { StationError, type StationErrorCode } from './error.js';
export type { Job, JobList } from './jobs/job.js';
export { readJobs, type JobFileOptions } from './jobs/read-jobs.js';
export { serialJobs, type SerialRange } from './jobs/serial-jobs.js';
export type { BeginEntry, EndEntry, Journal, JournalEntry } from './journal/journal.js';
export { memoryJournal } from './journal/memory-journal.js';
export { releaseRow, rowsLeft, type RowLeft } from './journal/rows-left.js';
export { encodeTags } from './run/encode-tags.js';
export type * from './run/events.js';
export type { StationOptions } from './run/options.js';
