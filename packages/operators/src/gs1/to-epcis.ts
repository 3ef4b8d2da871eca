import { epcisMapper, type EpcisOptions, type EpcisSource, type ObjectEvent } from '@rxfid/gs1';
import { mergeMap, type OperatorFunction } from 'rxjs';
import { fromOptions } from './from-options.js';

/** An event after {@link toEpcis}: presence events and cycles are ObjectEvents, and the rest are as they were. */
export type AsEpcis<Event> = Event extends EpcisSource ? ObjectEvent : Event;

function isEpcisSource(event: { readonly type: string }): event is EpcisSource {
  return ['arrived', 'moved', 'departed', 'cycle'].includes(event.type);
}

/**
 * Turns presence events and event cycles into EPCIS 2.0 ObjectEvents, whose `type` is `ObjectEvent`. A presence event
 * gives one, and a cycle gives one for each read point that has tags. A departure marked `evicted` gives none, since
 * the tag may still be there. Other events pass untouched.
 *
 * ```text
 * source   --a--g--c-----d--|     a: arrived   c: a cycle over two read points   d: departed   g: a gap
 * toEpcis  --A--g--(CC)--D--|
 * ```
 *
 * Completes and fails when the source does. It also fails, with a `Gs1Error`, on an event whose EPC is not hex or
 * whose time is not a time.
 *
 * @throws {@link StreamError} with the code `invalid-option` for an option that would make a document invalid.
 *
 * @example
 * ```ts
 * import type { EpcisPresence } from '@rxfid/gs1';
 * import { toEpcis } from '@rxfid/operators';
 * import type { Observable } from 'rxjs';
 *
 * declare const changes: Observable<EpcisPresence>;
 *
 * changes
 *   .pipe(toEpcis({ readPoint: 'urn:epc:id:sgln:0614141.00777.{antenna}', bizStep: { arrived: 'receiving' } }))
 *   .subscribe((event) => console.log(event.bizStep, event.epcList));
 * ```
 */
export function toEpcis<Event extends { readonly type: string }>(
  options: EpcisOptions = {},
): OperatorFunction<Event, AsEpcis<Event>> {
  const toObjectEvents = fromOptions('toEpcis', () => epcisMapper(options));
  return mergeMap((event) => (isEpcisSource(event) ? toObjectEvents(event) : [event]) as AsEpcis<Event>[]);
}
