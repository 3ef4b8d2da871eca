import { CellError, refuseJoined, refuseNumber } from '@rxfid/files/internal';
import {
  describeEpc,
  Gs1Error,
  isEpcNotation,
  resolveEpc,
  type EpcOptions,
  type ResolvedEpc,
} from '@rxfid/gs1';
import { StationError } from '../error.js';

export const USUAL_EPC_DIGITS = 24;

/** Reads an EPC in any form. `subject` is what messages call the cell. */
export function epcIn(subject: string, cell: string, options: EpcOptions): ResolvedEpc {
  refuseNumber(subject, cell, USUAL_EPC_DIGITS);
  refuseJoined(subject, cell);
  const resolved = withoutQuoting(subject, cell, (text) => resolveEpc(text, options));
  if (flawOf(cell, resolved.epc) !== 'too-few-bits') return resolved;
  throw new CellError(
    `${subject} has ${resolved.epc.length} digits, which is too short for the GS1 scheme that its first two name. ` +
      'Look for lost digits. If it is right as it is, put 0x before it.',
  );
}

/** Why hex that starts like a GS1 EPC is not one, unless the cell vouches for it with 0x. */
export function flawOf(cell: string, epc: string): string | undefined {
  if (isEpcNotation(cell) || /^0x/i.test(cell)) return undefined;
  const description = describeEpc(epc);
  return description.kind === 'unknown' ? description.reason : undefined;
}

/**
 * Runs work of `@rxfid/gs1`, whose messages quote their input. A password may have slipped into any cell of a job file,
 * so the message is passed on without the quotation, and the error itself is not passed on at all.
 */
export function withoutQuoting<Value>(subject: string, input: string, work: (input: string) => Value): Value {
  let failure: Gs1Error;
  try {
    return work(input);
  } catch (error) {
    if (!(error instanceof Gs1Error)) throw error;
    failure = error;
  }
  if (failure.code === 'pc-and-epc')
    throw new CellError(
      `${subject} seems to start with a PC word, as on a TAG= line. Leave out its first 4 digits, or give it as a raw URI.`,
    );
  // A quote in the input hides where the quotation ends.
  if (input.includes('"')) throw new CellError(`${subject} is not valid. Look for a stray quote.`);
  const message = failure.message
    .replace(/"[^"]*"/g, (quotation, at: number) => {
      if (at === 0) return subject;
      return /^"(.|\\u....)"$/.test(quotation) ? quotation : 'this';
    })
    .replace('the text this', 'this text')
    .replace(/(?:[0-9a-f][ :-]?){7,}[0-9a-f]/gi, '...');
  throw failure.code === 'invalid-option' ? new StationError('epc-options', message) : new CellError(message);
}
