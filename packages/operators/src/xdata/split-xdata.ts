import type { InventoryEvent, TagRead, XdataFailure } from '@rxfid/codec';
import { callback } from '@rxfid/codec/internal';
import { filter } from 'rxjs';
import type { OperatorFunction } from 'rxjs';
import { checkArgument } from '../check-options.js';
import type { CompleteXdata } from './complete-xdata.js';
import { isComplete, resultsOf } from './results.js';

/** A read on which at least one memory access failed. */
export interface FailedRead<Read extends TagRead = TagRead> {
  /** The read, with all of its results. */
  readonly read: Read;
  /** The accesses that failed. */
  readonly failures: readonly (XdataFailure & {
    /** The result's name in `xdata`. */
    readonly name: string;
  })[];
}

/**
 * Keeps the reads whose memory accesses all worked, and hands each of the others to `onFailed`.
 *
 * ```text
 * reads (x has a failure)   a-x-b-|
 * splitXdata(onFailed)      a---b-|
 * onFailed                    x
 * ```
 *
 * Completion, errors and events that are not reads pass at once. The stream fails with whatever `onFailed`
 * throws, and with a `missing-field` error at a read with no `xdata`.
 *
 * @example
 * ```ts
 * import type { TagRead, XdataResult } from '@rxfid/codec';
 * import { splitXdata } from '@rxfid/operators';
 * import type { Observable } from 'rxjs';
 *
 * declare const reads: Observable<TagRead & { xdata: { user: XdataResult } }>;
 *
 * reads
 *   .pipe(splitXdata(({ read, failures }) => console.error(read.epc, failures)))
 *   .subscribe((read) => console.log(read.xdata.user.data));
 * ```
 */
export function splitXdata<Event extends InventoryEvent>(
  onFailed: (failed: FailedRead<Extract<Event, TagRead>>) => void,
): OperatorFunction<Event, CompleteXdata<Event>> {
  checkArgument('splitXdata', 'onFailed', onFailed, callback());

  const keep = filter<Event>((event) => {
    if (event.type !== 'read') return true;
    const results = resultsOf(event, 'splitXdata');
    if (isComplete(results)) return true;
    const failures = Object.entries(results).flatMap(([name, result]) =>
      result.ok ? [] : { name, ...result },
    );
    onFailed({ read: event as Extract<Event, TagRead>, failures });
    return false;
  });
  return keep as OperatorFunction<Event, CompleteXdata<Event>>;
}
