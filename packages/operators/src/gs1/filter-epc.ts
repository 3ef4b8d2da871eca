import { describeEpc, epcMatcher } from '@rxfid/gs1';
import { defer, filter, type MonoTypeOperatorFunction } from 'rxjs';
import { StreamError } from '../error.js';
import { isEpcEvent } from './epc-event.js';
import { fromOptions } from './from-options.js';
import { oncePerTag } from './per-tag.js';

/** Options of {@link filterEpc}. */
export interface FilterEpcOptions {
  /** Drop the tags that match, and keep the rest, including those that hold no GS1 EPC. Default: `false`. */
  readonly exclude?: boolean;
}

/**
 * Keeps the reads and presence events whose EPC matches any of the given GTINs or EPC pattern URIs. Events that are
 * not about one tag pass untouched, event cycles among them, so filter the reads that go into a cycle.
 * It does not need {@link identify}. A GTIN or a `urn:epc:idpat:` URI matches in every scheme, the "+" schemes too.
 *
 * ```text
 * source     --a--b--g--a--|     a matches, b does not    g: a gap
 * filterEpc  --a-----g--a--|
 * ```
 *
 * Completes and fails when the source does.
 *
 * @param selectors - GTINs of 8, 12, 13 or 14 digits, `urn:epc:idpat:` URIs or `urn:epc:pat:` URIs.
 * @throws {@link StreamError} with the code `invalid-option` for a malformed pattern or a wrong check digit.
 *
 * @example
 * ```ts
 * import type { TagRead } from '@rxfid/codec';
 * import { filterEpc } from '@rxfid/operators';
 * import type { Observable } from 'rxjs';
 *
 * declare const reads: Observable<TagRead>;
 *
 * reads.pipe(filterEpc(['80614141123458', 'urn:epc:idpat:sscc:0614141.*'])).subscribe(console.log);
 * ```
 */
export function filterEpc<Event extends { readonly type: string }>(
  selectors: string | readonly string[],
  { exclude = false }: FilterEpcOptions = {},
): MonoTypeOperatorFunction<Event> {
  if (typeof exclude !== 'boolean') {
    throw new StreamError('invalid-option', 'filterEpc: exclude must be true or false.');
  }
  const matches = fromOptions('filterEpc', () => epcMatcher(selectors));
  return (source) =>
    defer(() => {
      const isWanted = oncePerTag(({ epc, pc }) => matches(describeEpc(epc, pc)) !== exclude);
      return source.pipe(filter((event) => !isEpcEvent(event) || isWanted(event)));
    });
}
