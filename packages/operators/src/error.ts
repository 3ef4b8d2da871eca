/**
 * Why a pipeline failed.
 *
 * - `invalid-option`: an operator was given an option that it cannot use.
 * - `missing-field`: a read lacks a field that the operator needs, such as `rssi`.
 * - `overflow`: a bounded queue was full, and its policy is to fail.
 */
export type StreamErrorCode = 'invalid-option' | 'missing-field' | 'overflow';

/** A failure of an operator. */
export class StreamError extends Error {
  /** Always `StreamError`. */
  override readonly name = 'StreamError';

  /** Makes an error whose `code` is stable across releases. */
  constructor(
    /** The kind of failure. */
    readonly code: StreamErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
