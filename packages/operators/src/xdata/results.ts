import type { TagRead, XdataResult } from '@rxfid/codec';
import { StreamError } from '../error.js';

/** A read's XDATA results, by name. */
export type Results = Readonly<Record<string, XdataResult>>;

/** The XDATA of a read. A read with none shows that the inventory asked for none, so that is an error. */
export function resultsOf(read: TagRead, operator: string): Results {
  if (read.xdata !== undefined) return read.xdata;
  throw new StreamError(
    'missing-field',
    `${operator}() needs xdata, but the read of tag ${read.epc} has none. Ask for it with inventory({ xdata }).`,
  );
}

/** Whether every memory access worked. */
export function isComplete(results: Results): boolean {
  return Object.values(results).every((result) => result.ok);
}
