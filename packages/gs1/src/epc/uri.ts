import { Gs1Error, quote } from '../error.js';
import { toHex } from '../schemes/bits.js';
import { label } from '../schemes/field.js';
import { SCHEMES, type Scheme } from '../schemes/table.js';

/** A tag URI, a pure-identity URI or a pattern of either, taken apart. */
export interface EpcUri {
  readonly kind: 'tag' | 'id' | 'pat' | 'idpat';
  /** The scheme that it names, or every scheme of the family that it names. */
  readonly schemes: readonly [Scheme, ...Scheme[]];
  /** Its fields, still escaped. The two identity kinds have no filter value. */
  readonly parts: readonly string[];
}

export function percentEscape(character: string): string {
  return `%${toHex(character.charCodeAt(0), 2)}`;
}

function formatBody(values: readonly string[]): string {
  return values.join('.').replace(/["#%&/<>?]/g, percentEscape);
}

export function formatTagUri(scheme: Scheme, values: readonly string[]): string {
  return `urn:epc:tag:${scheme.name}:${formatBody(values)}`;
}

export function formatIdUri(scheme: Scheme, identityValues: readonly string[]): string {
  return `urn:epc:id:${scheme.family}:${formatBody(identityValues)}`;
}

export function unescapePercent(text: string): string {
  return text.replace(/%([0-9A-F]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function invalidUri(uri: string, problem: string): Gs1Error {
  return new Gs1Error('invalid-uri', `Cannot use ${quote(uri)}: ${problem}.`);
}

/** The value that one field of a URI stands for. */
export function unescapePart(part: string, uri: string): string {
  const bare = /["#&/<>?]|%(?![0-9A-F]{2})/i.exec(part)?.[0];
  if (bare !== undefined) throw invalidUri(uri, `write ${bare} as ${percentEscape(bare)} in a URI`);
  return unescapePercent(part);
}

/** Gives `undefined` for text that is none of the four kinds, and throws for one that is malformed. */
export function parseUri(uri: string): EpcUri | undefined {
  const [, kindText, nameText = '', body = ''] =
    /^urn:epc:(tag|id|pat|idpat):([^:]*):?(.*)$/is.exec(uri) ?? [];
  if (kindText === undefined) return undefined;
  const kind = kindText.toLowerCase() as EpcUri['kind'];
  if (nameText.startsWith('[')) {
    throw invalidUri(
      uri,
      'control fields in brackets describe the PC word and not the EPC, so leave them out',
    );
  }

  const isIdentity = kind === 'id' || kind === 'idpat';
  const nameOf = (scheme: Scheme): string => (isIdentity ? scheme.family : scheme.name);
  const [scheme, ...longer] = SCHEMES.filter((each) => nameOf(each) === nameText.toLowerCase());
  if (scheme === undefined) {
    const known = [...new Set(SCHEMES.map(nameOf))].join(', ');
    throw invalidUri(uri, `the scheme ${quote(nameText)} is none of ${known}`);
  }

  const fields = scheme.fields.slice(isIdentity ? scheme.filterFields : 0);
  const parts = body.split('.');
  if (parts.length < fields.length) {
    const expected = fields.map(label).join(', ');
    throw invalidUri(
      uri,
      `${nameOf(scheme)} has ${fields.length} fields with dots between them: ${expected}`,
    );
  }
  // A dot is a legal character of a serial, which always comes last.
  const last = parts.splice(fields.length - 1).join('.');
  return { kind, schemes: [scheme, ...longer], parts: [...parts, last] };
}
