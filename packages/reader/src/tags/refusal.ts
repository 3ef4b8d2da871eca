import type { Span } from './engine/words.js';
import type { TagFailure, TagFailureStatus } from './results.js';

type Details = Pick<TagFailure, 'candidates' | 'reason' | 'isUnchanged' | 'bankWords'> & {
  /** The memory that the tag refused, or the password that was wrong. */
  readonly span?: Span;
};

/** Ends an operation from any depth. It reaches the caller as a {@link TagFailure}. */
export class Refusal extends Error {
  constructor(
    readonly status: TagFailureStatus,
    message: string,
    readonly details: Details = {},
  ) {
    super(message);
  }

  with(details: Details, message = this.message): Refusal {
    return new Refusal(this.status, message, { ...this.details, ...details });
  }
}
