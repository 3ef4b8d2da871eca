import { Gs1Error, quote } from '../error.js';
import { trimInput } from '../input.js';
import { parseKey } from '../keys/parse.js';
import { writeBinary } from '../schemes/binary.js';
import { SCHEMES, type EpcScheme, type Scheme } from '../schemes/table.js';
import { invalidUri, parseUri, unescapePart } from './uri.js';

/** What the bits need and the identifier does not say. A tag URI says it all, so these do not apply to one. */
export interface EncodeOptions {
  /** The filter value, such as 1 for a retail item or 2 for a case. Required, except for a GID. */
  readonly filter?: number;
  /** The binary scheme. Default: the shortest that holds the identifier. */
  readonly scheme?: EpcScheme;
  /** The length of the GS1 company prefix, 6 to 12. Required for an element string or a Digital Link. */
  readonly companyPrefixDigits?: number;
}

/**
 * Gives the EPC to write to a tag, as upper-case hex padded to whole 16-bit words.
 *
 * @param identifier - A tag URI or, with `options`, a pure-identity URI, an element string or a Digital Link.
 * @throws {@link Gs1Error} naming the field that does not fit, or the option that is missing.
 *
 * @example
 * ```ts
 * import { encodeEpc } from '@rxfid/gs1';
 *
 * encodeEpc('urn:epc:tag:sgtin-96:3.0614141.812345.6789'); // 3074257BF7194E4000001A85
 * encodeEpc('(01)80614141123458(21)6789', { filter: 3, companyPrefixDigits: 7 }); // the same
 * ```
 */
export function encodeEpc(identifier: string, options: EncodeOptions = {}): string {
  const text = trimInput(identifier, 'invalid-uri');
  const uri = parseUri(text);
  if (uri?.kind === 'tag' || uri?.kind === 'id') {
    const values = uri.parts.map((part) => unescapePart(part, text));
    if (uri.kind === 'tag') return encodeTag(text, uri.schemes[0], values);
    return encodeIdentity(text, uri.schemes[0].family, values, options);
  }
  const key = parseKey(text, options.companyPrefixDigits);
  if (key !== undefined) return encodeIdentity(text, key.family, key.values, options);
  throw invalidUri(text, 'expected a tag URI, such as urn:epc:tag:sgtin-96:3.0614141.812345.6789');
}

function encodeTag(text: string, scheme: Scheme, values: readonly string[]): string {
  const hex = writeBinary(scheme, values);
  if (typeof hex === 'string') return hex;
  const roomier = SCHEMES.find(
    (other) => other.family === scheme.family && typeof writeBinary(other, values) === 'string',
  );
  const advice = roomier === undefined ? '' : ` It fits ${roomier.name}, if the tag has room for that.`;
  throw new Gs1Error('invalid-field', `Cannot encode ${quote(text)}: ${hex.problem}.${advice}`);
}

function encodeIdentity(
  text: string,
  family: string,
  identityValues: readonly string[],
  { filter, scheme: chosen }: EncodeOptions,
): string {
  const schemes = SCHEMES.filter((each) => each.family === family && (chosen ?? each.name) === each.name);
  const longest = schemes.at(-1);
  if (longest === undefined) {
    const problem = `the scheme ${quote(chosen)} does not hold ${family} identifiers`;
    throw new Gs1Error('invalid-option', `Cannot encode ${quote(text)}: ${problem}.`);
  }
  if (longest.filterFields > 0 && filter === undefined) {
    const problem = 'it has no filter value. Give a tag URI (urn:epc:tag:...), or the filter option';
    throw new Gs1Error('invalid-option', `Cannot encode ${quote(text)}: ${problem}.`);
  }
  const values = longest.filterFields > 0 ? [String(filter), ...identityValues] : identityValues;
  const shortestFit = schemes.find((scheme) => typeof writeBinary(scheme, values) === 'string');
  return encodeTag(text, shortestFit ?? longest, values);
}
