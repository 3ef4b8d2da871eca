import { fromEbv } from '../gen2/ebv.js';
import { fromHex } from '../gen2/hex.js';

/**
 * Reads a reply's `PNTR`. The manual shows only addresses below 128, where the plain number and its extensible bit vector
 * look alike, so both are accepted. `expected` settles a doubt; otherwise it is read as it would have been sent.
 */
export function parseAddress(text: string | undefined, expected?: number): number | undefined {
  const plainly = fromHex(text);
  return plainly === expected ? plainly : (fromEbv(text ?? '') ?? plainly);
}
