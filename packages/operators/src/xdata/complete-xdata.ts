import type { InventoryEvent, TagRead, XdataSuccess } from '@rxfid/codec';
import { filter } from 'rxjs';
import type { OperatorFunction } from 'rxjs';
import { isComplete, resultsOf } from './results.js';

/** A read whose XDATA results are all successes. Other events stay as they are. */
export type CompleteXdata<Event> = Event extends TagRead
  ? Omit<Event, 'xdata'> & {
      /** The results, none of which is a failure. */
      readonly xdata: {
        readonly [Name in keyof NonNullable<Event['xdata']>]: Extract<
          NonNullable<Event['xdata']>[Name],
          XdataSuccess
        >;
      };
    }
  : Event;

/**
 * Keeps the reads whose memory accesses all worked, typed so that `data` needs no check. To see the others,
 * use {@link splitXdata}.
 *
 * ```text
 * reads (x has a failure)   a-x-b-|
 * completeXdata()           a---b-|
 * ```
 *
 * Completion, errors and events that are not reads pass at once. A read with no `xdata` ends the stream with a
 * `missing-field` error.
 *
 * @example
 * ```ts
 * import type { TagRead, XdataResult } from '@rxfid/codec';
 * import { completeXdata } from '@rxfid/operators';
 * import type { Observable } from 'rxjs';
 *
 * declare const reads: Observable<TagRead & { xdata: { tid: XdataResult } }>;
 *
 * reads.pipe(completeXdata()).subscribe((read) => console.log(read.xdata.tid.data));
 * ```
 */
export function completeXdata<Event extends InventoryEvent>(): OperatorFunction<Event, CompleteXdata<Event>> {
  const keep = filter<Event>(
    (event) => event.type !== 'read' || isComplete(resultsOf(event, 'completeXdata')),
  );
  return keep as OperatorFunction<Event, CompleteXdata<Event>>;
}
