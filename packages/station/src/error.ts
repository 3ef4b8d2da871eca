/**
 * Why the station cannot start or go on. A tag that fails is no error: it is an event.
 *
 * - `invalid-argument`: a job or an option is wrong.
 * - `epc-options`: the rows need a filter value, a prefix length, a scheme or a host name that was not given or is wrong.
 * - `bad-journal`: the journal is damaged, or is some other file. It is left as it is.
 * - `newer-version`: the journal is from a later rxfid.
 * - `jobs-changed`: the journal was started for other rows.
 * - `journal-in-use`: another station has the journal.
 * - `journal-unwritable`: progress cannot be saved, so no more tags are written.
 */
export type StationErrorCode =
  | 'invalid-argument'
  | 'epc-options'
  | 'bad-journal'
  | 'newer-version'
  | 'jobs-changed'
  | 'journal-in-use'
  | 'journal-unwritable';

/** A failure of the station. Its message never holds a password. */
export class StationError extends Error {
  /** Always `StationError`. */
  override readonly name = 'StationError';

  /** Makes an error whose `code` is stable across releases. */
  constructor(
    /** The kind of failure. */
    readonly code: StationErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export function invalidArgument(message: string): StationError {
  return new StationError('invalid-argument', message);
}
