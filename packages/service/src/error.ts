/**
 * Why a part of the service failed.
 *
 * - `invalid-option`: a port, a name or another option cannot be used.
 * - `invalid-site`: a site file cannot be read, or has a wrong key.
 * - `invalid-event`: an event cannot be stored, because it is too large or is not JSON.
 * - `store-in-use`: another service has the store open.
 * - `store-damaged`: the file is damaged, or is not an rxfid store.
 * - `newer-version`: the store or the site file comes from a newer rxfid.
 * - `disk-full`: there is no room to write to the store.
 * - `store-failed`: the store cannot be opened or written for another reason.
 * - `closed`: the log has been closed.
 * - `cannot-listen`: the HTTP address is taken, or is not allowed.
 */
export type ServiceErrorCode =
  | 'invalid-option'
  | 'invalid-site'
  | 'invalid-event'
  | 'store-in-use'
  | 'store-damaged'
  | 'newer-version'
  | 'disk-full'
  | 'store-failed'
  | 'closed'
  | 'cannot-listen';

/** A failure of the service or one of its parts. It never holds a credential. */
export class ServiceError extends Error {
  /** Always `ServiceError`. */
  override readonly name = 'ServiceError';

  /** Makes an error whose `code` is stable across releases. */
  constructor(
    /** The kind of failure. */
    readonly code: ServiceErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}
