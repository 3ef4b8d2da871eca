import { decodeEpc, describeEpc, type EpcDescription, type EpcIdentity } from '@rxfid/gs1';
import { defer, map, type OperatorFunction } from 'rxjs';
import { isEpcEvent, type EpcEvent } from './epc-event.js';
import { oncePerTag } from './per-tag.js';

/** What {@link identify} adds to a read or a presence event. */
export interface WithIdentity {
  /** What the EPC identifies, or why it is not a GS1 EPC. Events of one tag may share this object. */
  readonly identity: EpcIdentity;
}

/** An event after {@link identify}: those about one tag have an identity, and the rest are as they were. */
export type Identified<Event> = Event extends EpcEvent ? Event & WithIdentity : Event;

/** What {@link identify} adds beside the identity. */
export interface WithDescription {
  /** What the EPC says, in whichever standard it follows. Events of one tag may share this object. */
  readonly description: EpcDescription;
}

/** An {@link Identified} event, in which those about one tag also have a description. */
export type Described<Event> = Event extends EpcEvent ? Event & WithIdentity & WithDescription : Event;

/**
 * Adds two fields to each event about one tag, such as a read or a presence event. `description` says what its EPC is,
 * whether GS1 in any scheme, ISO, a rail vehicle's or text. `identity` covers only the GS1 schemes that have a tag URI,
 * and always has both URIs when it is `ok`. Other events pass untouched.
 * Each subscription remembers the identities of up to 10,000 tags.
 *
 * ```text
 * source    --a--g--b--|     a, b: reads    g: a gap
 * identify  --A--g--B--|     A, B: the same reads, identified
 * ```
 *
 * Completes and fails when the source does. No EPC makes it fail.
 *
 * @example
 * ```ts
 * import type { TagRead } from '@rxfid/codec';
 * import { identify } from '@rxfid/operators';
 * import type { Observable } from 'rxjs';
 *
 * declare const reads: Observable<TagRead>;
 *
 * reads.pipe(identify()).subscribe(({ epc, description }) => console.log(description.label || epc));
 * ```
 */
export function identify<Event extends { readonly type: string }>(): OperatorFunction<
  Event,
  Identified<Event> & Described<Event>
> {
  // The type names both, so that generic code which promises Identified<Event> still compiles.
  return (source) =>
    defer(() => {
      const decoded = oncePerTag(({ epc, pc }) => ({
        identity: decodeEpc(epc, pc),
        description: describeEpc(epc, pc),
      }));
      const attach = (event: Event): object => (isEpcEvent(event) ? { ...event, ...decoded(event) } : event);
      return source.pipe(map(attach as (event: Event) => Identified<Event> & Described<Event>));
    });
}
