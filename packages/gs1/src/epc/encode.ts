import type { Gs1Scheme } from '../describe/description.js';
import { Gs1Error, quote } from '../error.js';
import { trimInput } from '../input.js';
import { readElements } from '../keys/elements.js';
import { elementsOfIdentifier } from '../keys/from-uri.js';
import { checkPrefixDigits, identityIn, identityValues, layoutIn } from '../keys/parse.js';
import { PLUS_SCHEMES } from '../plus/schemes.js';
import { writePlus } from '../plus/write.js';
import type { EpcScheme } from '../schemes/table.js';
import { encodeIdentity, encodeTagUri } from './encode-fields.js';
import { parseUri, unescapePart } from './uri.js';

/** What the bits need and the identifier does not say. A tag URI says it all, so these do not apply to one. */
export interface EncodeOptions {
  /** The filter value, such as 1 for a retail item or 2 for a case. Required, except for a GID. */
  readonly filter?: number;
  /** The binary scheme. Default: the shortest that holds the identifier. */
  readonly scheme?: EpcScheme;
  /** The length of the GS1 company prefix, 6 to 12. Required for an element string or a Digital Link, except in a "+" scheme. */
  readonly companyPrefixDigits?: number;
}

/** The {@link EncodeOptions}, with a choice of every scheme. */
export interface EpcOptions extends Omit<EncodeOptions, 'scheme'> {
  /** The binary scheme. Default: the shortest that has a tag URI and holds the identifier. */
  readonly scheme?: Gs1Scheme;
  /** The host name for a "++" scheme. Default: that of the Digital Link. */
  readonly hostname?: string;
}

/**
 * Gives the EPC to write to a tag, as upper-case hex padded to whole 16-bit words.
 *
 * A "+" or "++" scheme holds every element of the identifier, such as a lot and an expiry date. The other schemes hold
 * the key and the serial, and leave the rest out.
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
 * encodeEpc('(01)80614141123458(21)6789(17)270630(10)A7', { filter: 1, scheme: 'dsgtin+' });
 * ```
 */
export function encodeEpc(identifier: string, options: EpcOptions = {}): string {
  const text = trimInput(identifier, 'invalid-uri');
  const uri = parseUri(text);
  if (uri?.kind === 'tag') return encodeTagUri(text);

  const plusScheme = PLUS_SCHEMES.find(({ name }) => name === options.scheme);
  if (plusScheme !== undefined) return writePlus(plusScheme, elementsOfIdentifier(text), options);
  if (String(options.scheme).endsWith('+')) {
    const names = PLUS_SCHEMES.filter(({ hasHostname }) => !hasHostname).map(({ name }) => name);
    const problem = `The scheme ${quote(options.scheme)} is none of ${names.join(', ')} or their "++" forms.`;
    throw new Gs1Error('invalid-option', problem);
  }

  if (uri?.kind === 'id') {
    return encodeIdentity(
      text,
      uri.schemes[0].family,
      uri.parts.map((part) => unescapePart(part, text)),
      options,
    );
  }
  const source = readElements(text);
  if (source === undefined) return encodeTagUri(text);
  const layout = layoutIn(source);
  const prefixDigits = checkPrefixDigits(text, options.companyPrefixDigits);
  return encodeIdentity(
    text,
    layout.family,
    identityValues(layout, identityIn(source, layout), prefixDigits),
    options,
  );
}
