import { Gs1Error } from '@rxfid/gs1';
import { StreamError } from '../error.js';

/** Builds something from an operator's options, and reports a refusal as every operator does. */
export function fromOptions<Built>(operator: string, build: () => Built): Built {
  try {
    return build();
  } catch (cause) {
    if (!(cause instanceof Gs1Error)) throw cause;
    throw new StreamError('invalid-option', `${operator}: ${cause.message}`, { cause });
  }
}
