import { trimInput } from '../input.js';
import { describeMisfit, invalidKey } from '../keys/elements.js';
import { formatCanonicalLink } from '../keys/format.js';
import { elementsOfIdentifier } from '../keys/from-uri.js';
import { identityIn, layoutIn } from '../keys/parse.js';
import { codingOf } from '../plus/element-codings.js';

/**
 * Gives the one Digital Link that names an object: on `id.gs1.org`, with the key and the serial alone. It equals the
 * `canonicalLink` that {@link describeEpc} gives for the object's tag in any scheme, so it matches a list of barcodes
 * with the tags that were read. It does not need the length of the company prefix.
 *
 * @param identifier - An element string, a Digital Link or a pure-identity URI.
 * @throws {@link Gs1Error} for a malformed identifier, a wrong check digit or a missing serial.
 *
 * @example
 * ```ts
 * import { canonicalLink } from '@rxfid/gs1';
 *
 * canonicalLink('(01)80614141123458(17)270630(21)6789'); // https://id.gs1.org/01/80614141123458/21/6789
 * ```
 */
export function canonicalLink(identifier: string): string {
  const source = elementsOfIdentifier(trimInput(identifier, 'invalid-key'));
  const layout = layoutIn(source);
  const identity = identityIn(source, layout);
  for (const element of identity) {
    const coding = codingOf(element.ai);
    if (coding?.accepts(element.value) === false)
      throw invalidKey(source.text, describeMisfit(element, coding.rule));
  }
  return formatCanonicalLink(layout, identity);
}
