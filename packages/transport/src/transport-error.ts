/** Why a link or a capture failed. The values are stable; more may be added. */
export type TransportErrorCode =
  | 'no-such-port'
  | 'not-a-serial-port'
  | 'permission-denied'
  | 'port-in-use'
  | 'connection-refused'
  | 'unknown-host'
  | 'unreachable'
  | 'timeout'
  | 'open-failed'
  | 'link-lost'
  | 'unsupported'
  | 'invalid-option'
  | 'no-such-file'
  | 'file-exists'
  | 'disk-full'
  | 'file-failed'
  | 'record-too-large'
  | 'bad-capture';

/** A failure of a link or a capture. The message says what happened, to what, and what to do. */
export class TransportError extends Error {
  /** Always `TransportError`. */
  override readonly name = 'TransportError';
  /** What went wrong, for programs to test. */
  readonly code: TransportErrorCode;

  /** Makes an error, for example in a transport of your own. */
  constructor(code: TransportErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** The text of anything that was thrown. */
export function messageOf(cause: unknown): string {
  return cause instanceof Error ? cause.message : String(cause);
}

/** The error that every transport hands to `Receiver.lost`. */
export function linkLost(name: string, reason: string, cause?: unknown): TransportError {
  const message = `Lost the link to ${name}: ${reason}. Check the reader's cable and power.`;
  return new TransportError('link-lost', message, { cause });
}
