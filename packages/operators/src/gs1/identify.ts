import { decodeEpc, type EpcIdentity } from '@rxfid/gs1';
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

/**
 * Adds `identity` to each event about one tag, such as a read or a presence event: the GTIN, serial and URIs in its
 * EPC, or the reason why it is not a GS1 EPC. Other events pass untouched.
 * Each subscription remembers the identities of up to 10,000 tags.
 *
 * ```text
 * source    --a--g--b--|     a, b: reads    g: a gap
 * identify  --A--g--B--|     A, B: the same reads, with identity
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
 * reads.pipe(identify()).subscribe(({ epc, identity }) => console.log(identity.ok ? identity.idUri : epc));
 * ```
 */
export function identify<Event extends { readonly type: string }>(): OperatorFunction<
  Event,
  Identified<Event>
> {
  return (source) =>
    defer(() => {
      const identityOf = oncePerTag(({ epc, pc }) => decodeEpc(epc, pc));
      const attach = (event: Event): Identified<Event> =>
        (isEpcEvent(event) ? { ...event, identity: identityOf(event) } : event) as Identified<Event>;
      return source.pipe(map(attach));
    });
}
