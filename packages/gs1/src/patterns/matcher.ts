import type { EpcDescription } from '../describe/description.js';
import type { EpcIdentity } from '../epc/identity.js';
import { Gs1Error } from '../error.js';
import { trimInput } from '../input.js';
import { parseGtin } from '../keys/check-digit.js';
import { compilePattern } from './pattern.js';

/**
 * Makes a test of whether a result of {@link describeEpc} or {@link decodeEpc} matches any of the selectors. Only a GS1
 * EPC can match. A GTIN or a `urn:epc:idpat:` URI matches in every scheme, and a `urn:epc:pat:` URI in the one that it names.
 *
 * @param selectors - Each is a GTIN of 8, 12, 13 or 14 digits, a `urn:epc:idpat:` URI, whose fields are values or `*`,
 * or a `urn:epc:pat:` URI, whose numeric fields may also be `[low-high]`.
 * @throws {@link Gs1Error} for a malformed pattern, a wrong check digit or an empty list.
 *
 * @example
 * ```ts
 * import { decodeEpc, epcMatcher } from '@rxfid/gs1';
 *
 * const matches = epcMatcher(['urn:epc:pat:sgtin-96:*.0614141.*.[1-9999]', '4012345123456']);
 * matches(decodeEpc('3074257BF7194E4000001A85')); // true
 * ```
 */
export function epcMatcher(
  selectors: string | readonly string[],
): (identity: EpcIdentity | EpcDescription) => boolean {
  const texts = [selectors].flat().map((selector) => trimInput(selector, 'invalid-option'));
  if (texts.length === 0) throw new Gs1Error('invalid-option', 'Give at least one GTIN or pattern URI.');

  const isGtin = (text: string): boolean => /^\d[\d -]*$/.test(text);
  const gtins = new Set(texts.filter(isGtin).map((text) => parseGtin(text.replace(/[ -]/g, ''))));
  const patterns = texts.filter((text) => !isGtin(text)).map(compilePattern);
  return (identity) => {
    if (!('scheme' in identity)) return false;
    return gtins.has(identity.gtin ?? '') || patterns.some((matches) => matches(identity));
  };
}
