import type { StoredEvent } from '../log/event-log.js';

/** Somewhere to deliver events to. {@link httpOutput} and {@link mqttOutput} make one, and so can you. */
export interface Output {
  /** Resolves once the receiver has the events. If it rejects, they are sent again, unless a {@link DeliveryError} says otherwise. */
  send(events: readonly StoredEvent[], signal: AbortSignal): Promise<void>;
  /** Lets go of any connection. */
  close?(): Promise<void>;
}

/**
 * What to do about a batch that was not delivered.
 *
 * - `try-again`: send it again after a wait.
 * - `too-large`: send each half by itself. A single event is set aside.
 * - `refused`: set it aside, and go on.
 */
export type DeliveryErrorCode = 'try-again' | 'too-large' | 'refused';

/** The details of a {@link DeliveryError}. */
export interface DeliveryErrorOptions extends ErrorOptions {
  /** How long the receiver asked to be left alone. */
  readonly retryAfterMs?: number;
  /** The events that were refused, if the rest of the batch was delivered. */
  readonly refused?: readonly StoredEvent[];
}

/** Tells {@link deliver} what to do about a batch that an {@link Output} could not deliver. */
export class DeliveryError extends Error {
  /** Always `DeliveryError`. */
  override readonly name = 'DeliveryError';

  /** Makes an error whose `code` says what to do. */
  constructor(
    /** What to do about the batch. */
    readonly code: DeliveryErrorCode,
    message: string,
    /** Anything more that the receiver said. */
    readonly details: DeliveryErrorOptions = {},
  ) {
    super(message, details);
  }
}
