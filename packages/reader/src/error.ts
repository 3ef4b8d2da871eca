import type { Result } from '@rxfid/codec';

/**
 * Why a call on a reader failed.
 *
 * - `invalid-argument`: a value was refused before anything was sent.
 * - `guarded`: the command needs an opt-in through `allow`.
 * - `unsupported`: this reader lacks the command.
 * - `rejected`: the reader refused the command, or kept another value.
 * - `bad-reply`: the reply was damaged or cannot be read.
 * - `timeout`: no reply came in time.
 * - `aborted`: the call's signal aborted.
 * - `not-a-reader`: the device does not speak the Thinkify Reader Protocol.
 * - `disconnected`: the link is down.
 * - `closed`: the reader was closed.
 * - `busy`: an inventory is already running.
 * - `queue-full`: too many calls are waiting.
 * - `unsafe`: a write, lock or kill descriptor could not be seen to be off, or a limit on power is not in force.
 * - `not-recorded`: the capture being replayed does not hold what was asked for.
 */
export type ReaderErrorCode =
  | 'invalid-argument'
  | 'guarded'
  | 'unsupported'
  | 'rejected'
  | 'bad-reply'
  | 'timeout'
  | 'aborted'
  | 'not-a-reader'
  | 'disconnected'
  | 'closed'
  | 'busy'
  | 'queue-full'
  | 'unsafe'
  | 'not-recorded';

/** A failure of a call on a reader. Its message never holds a password. */
export class ReaderError extends Error {
  /** Always `ReaderError`. */
  override readonly name = 'ReaderError';

  /** Makes an error whose `code` is stable across releases. */
  constructor(
    /** The kind of failure. */
    readonly code: ReaderErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** The reader refuses a setting that limits its power. Unlike other `unsafe` failures, trying again cannot help. */
export class RadioOffError extends ReaderError {
  constructor(command: string, cause: Error) {
    const advice = 'Set it again, or reset the reader to go on with its defaults.';
    const message = `The radio stays off, since the reader no longer takes ${command}, which limits its power. ${cause.message} ${advice}`;
    super('unsafe', message, { cause });
  }
}

export function hasCode(error: unknown, ...codes: ReaderErrorCode[]): error is ReaderError {
  return error instanceof ReaderError && codes.includes(error.code);
}

export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown), { cause: thrown });
}

/** The codec's value, or its failure as an error. `context` goes before the message. */
export function unwrap<Value>(result: Result<Value>, context = ''): Value {
  if (result._tag === 'Right') return result.right;
  const { code, message } = result.left;
  throw new ReaderError(code === 'ambiguous' ? 'bad-reply' : code, context + message, { cause: result.left });
}

export function abortError(signal: AbortSignal): ReaderError {
  const reason: unknown = signal.reason;
  return hasCode(reason, 'closed')
    ? reason
    : new ReaderError('aborted', 'The call was aborted.', { cause: reason });
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw abortError(signal);
}
