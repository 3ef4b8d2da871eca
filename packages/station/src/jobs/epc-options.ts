import { integer } from '@rxfid/codec/internal';
import * as t from 'io-ts';
import { USUAL_EPC_DIGITS } from './epc-cell.js';
import type { Job } from './job.js';

/** The shapes of `EpcOptions`. Whether they suit an identifier is for `@rxfid/gs1` to say. */
export const EPC_OPTIONS = {
  filter: integer(0, 63),
  companyPrefixDigits: integer(6, 12),
  scheme: t.string,
  hostname: t.string,
};

/**
 * Points out EPCs whose length may be a surprise.
 *
 * @param isComposed - They were made of GTINs and serials, in whichever scheme was the shortest to hold each.
 */
export function lengthWarnings(jobs: readonly Job[], isComposed: boolean): string[] {
  const [first] = jobs;
  const long = isComposed && jobs.find(({ epc }) => epc.length > USUAL_EPC_DIGITS);
  if (long) {
    return [
      `The serial of row ${long.row} has letters, a leading zero or too many digits for 96 bits. It takes ` +
        `${4 * long.epc.length}, which many chips do not have.`,
    ];
  }
  // Text and the "+" schemes vary in length by nature. Plain hex is known by its lack of PC bits.
  const odd = jobs.find(({ epc, pcBits }) => pcBits === undefined && epc.length !== first?.epc.length);
  if (!first || !odd) return [];
  return [
    `The EPC of row ${odd.row} has ${odd.epc.length} digits, and that of row ${first.row} has ${first.epc.length}.`,
  ];
}
