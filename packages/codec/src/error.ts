import { either } from 'fp-ts';

/**
 * Why the codec gave no result.
 *
 * - `invalid-argument`: a parameter, command text or file is not acceptable.
 * - `unsupported`: the reader does not know the command.
 * - `rejected`: the reader refused the command, or kept another value.
 * - `bad-reply`: the reply cannot be read.
 * - `ambiguous`: the value depends on which of a setting's dialects the reader speaks.
 */
export type CodecErrorCode = 'invalid-argument' | 'unsupported' | 'rejected' | 'bad-reply' | 'ambiguous';

/** A failure, as a value. The codec never throws. */
export interface CodecError {
  /** The kind of failure. It is stable across releases. */
  readonly code: CodecErrorCode;
  /** What happened, in words. It never holds a password. */
  readonly message: string;
}

/** An fp-ts `Either`: the value is in `right`, or the failure in `left`. */
export type Result<Value> = either.Either<CodecError, Value>;

export function fail(code: CodecErrorCode, message: string): Result<never> {
  return either.left({ code, message });
}
