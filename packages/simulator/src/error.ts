/**
 * Why the simulator failed.
 *
 * - `invalid-scene`: a scene or a tag is malformed or past a limit.
 * - `newer-version`: a scene was written for a later release.
 * - `cannot-read-scene`: a scene file is missing or unreadable.
 * - `invalid-option`: an option, switch or argument is misspelt or out of range.
 * - `no-such-tag`: no tag, or more than one, has the EPC that was asked for.
 * - `port-in-use`: a connection is already open, or the TCP port is taken.
 * - `connection-refused`: the simulator is refusing connections, by a fault or because it is in its bootloader.
 * - `link-lost`: the simulator hung up.
 * - `cannot-listen`: a server could not take its address.
 * - `pty-unavailable`: no pseudo-terminal can be made here.
 * - `deadlock`: virtual time has no timer left, and the promise has not settled.
 * - `deadline`: virtual time reached its limit, and the promise has not settled.
 */
export type SimulatorErrorCode =
  | 'invalid-scene'
  | 'newer-version'
  | 'cannot-read-scene'
  | 'invalid-option'
  | 'no-such-tag'
  | 'port-in-use'
  | 'connection-refused'
  | 'link-lost'
  | 'cannot-listen'
  | 'pty-unavailable'
  | 'deadlock'
  | 'deadline';

/** A failure of the simulator, or one that it was asked to act out. */
export class SimulatorError extends Error {
  /** Always `SimulatorError`. */
  override readonly name = 'SimulatorError';

  /** Makes an error whose `code` is stable across releases. */
  constructor(
    /** The kind of failure. */
    readonly code: SimulatorErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** The message of anything that was thrown. */
export function messageOf(cause: unknown): string {
  return cause instanceof Error ? cause.message : String(cause);
}

/** The `code` of a system error or of a simulator's. */
export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}
