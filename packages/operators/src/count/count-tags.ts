import type { InventoryEvent, TagRead } from '@rxfid/codec';
import type { OperatorFunction } from 'rxjs';
import { counting } from './counting.js';
import type { CountEvent } from './events.js';
import type { CountOptions } from './options.js';

/**
 * Counts the tags in the field, and ends by itself when the count is probably complete. Ending stops the radio. On the
 * way it reports its progress, with an estimate of how many tags are still unread.
 *
 * ```text
 * reads         abacbcabcabcabcabc...
 * countTags()   --2--3--3--3--(F|)     F: final, with count 3
 * ```
 *
 * The last report has `final` set. Its `complete` is false if the source ended first, if `maxDurationMs` ran out, or if
 * some tags are read too rarely to rule out others like them. A tag that never answers leaves no trace, so no count can
 * vouch for it. On completion or an error, the last report is emitted first. Events that are not reads pass through, and
 * gaps do not count as time spent looking.
 *
 * @example
 * ```ts
 * import { countTags, inventory } from '@rxfid/operators';
 * import type { Reader } from '@rxfid/reader';
 * import { lastValueFrom } from 'rxjs';
 *
 * declare const reader: Reader;
 *
 * const { count, complete } = await lastValueFrom(inventory(reader).pipe(countTags()));
 * console.log(complete ? `${count} tags` : `At least ${count} tags`);
 * ```
 */
export function countTags<Event extends InventoryEvent>(
  options: CountOptions<NoInfer<Extract<Event, TagRead>>> = {},
): OperatorFunction<Event, CountEvent | Exclude<Event, TagRead>> {
  return counting<Event, CountEvent>('countTags', options, () => ({
    report: (report) => ({ type: 'count', ...report }),
  }));
}
