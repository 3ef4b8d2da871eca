/**
 * Why publishing or subscribing failed.
 *
 * - `invalid-option`: the URL, a name or another option cannot be used.
 * - `invalid-event`: an event cannot be sent, because it is too large or is not JSON.
 * - `unreachable`: the broker refused the connection, was not found, or did not answer.
 * - `not-authorized`: the broker refused the credentials or the subscription.
 * - `tls-failed`: a certificate or key was not accepted.
 */
export type MqttErrorCode =
  'invalid-option' | 'invalid-event' | 'unreachable' | 'not-authorized' | 'tls-failed';

/** A failure of the link to a broker. Neither it nor its `cause` holds a credential. */
export class MqttError extends Error {
  /** Always `MqttError`. */
  override readonly name = 'MqttError';

  /** Makes an error whose `code` is stable across releases. */
  constructor(
    /** The kind of failure. */
    readonly code: MqttErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
