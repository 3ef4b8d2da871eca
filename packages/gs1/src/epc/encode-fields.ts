// Encodes the schemes that have a tag URI. The "+" schemes are kept apart, so that `parseEpc` does not bundle them.
import { Gs1Error, quote } from '../error.js';
import { writeBinary } from '../schemes/binary.js';
import { SCHEMES, type Scheme } from '../schemes/table.js';
import { invalidUri, parseUri, unescapePart } from './uri.js';

export function encodeTagUri(text: string): string {
  const uri = parseUri(text);
  if (uri?.kind !== 'tag') {
    throw invalidUri(text, 'expected a tag URI, such as urn:epc:tag:sgtin-96:3.0614141.812345.6789');
  }
  return encodeFields(
    text,
    uri.schemes[0],
    uri.parts.map((part) => unescapePart(part, text)),
  );
}

function encodeFields(text: string, scheme: Scheme, values: readonly string[]): string {
  const hex = writeBinary(scheme, values);
  if (typeof hex === 'string') return hex;
  const roomier = currentSchemes(scheme.family).find(
    (other) => typeof writeBinary(other, values) === 'string',
  );
  const advice = roomier === undefined ? '' : ` It fits ${roomier.name}, if the tag has room for that.`;
  throw new Gs1Error('invalid-field', `Cannot encode ${quote(text)}: ${hex.problem}.${advice}`);
}

/** GS1 has withdrawn `gdti-113`, so it is written only when it is asked for by name. */
function currentSchemes(family: string): Scheme[] {
  return SCHEMES.filter((each) => each.family === family && each.name !== 'gdti-113');
}

/** Encodes the fields of a pure identity in the chosen scheme, or else in the shortest that holds them. */
export function encodeIdentity(
  text: string,
  family: string,
  identityValues: readonly string[],
  { filter, scheme: chosen }: { readonly filter?: number; readonly scheme?: string },
): string {
  const schemes =
    chosen === undefined || chosen === null
      ? currentSchemes(family)
      : SCHEMES.filter((each) => each.family === family && each.name === chosen);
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
  return encodeFields(text, shortestFit ?? longest, values);
}
