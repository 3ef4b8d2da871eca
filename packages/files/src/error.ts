/**
 * Why a file cannot be used.
 *
 * - `unreadable`: it is missing, or the system refuses to read it.
 * - `too-large`: it is past a limit of size.
 * - `bad-table`: it is not a table, or its header or its quotes are wrong.
 * - `bad-rows`: some rows hold wrong values. The message names them.
 */
export type FileErrorCode = 'unreadable' | 'too-large' | 'bad-table' | 'bad-rows';

/** A file that cannot be used. */
export class FileError extends Error {
  /** Always `FileError`. */
  override readonly name = 'FileError';

  /** Makes an error whose `code` is stable across releases. */
  constructor(
    /** The kind of failure. */
    readonly code: FileErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
