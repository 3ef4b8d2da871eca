import { unescapePercent } from '../epc/uri.js';
import { Gs1Error, quote } from '../error.js';
import { PARTITIONS } from '../schemes/partition.js';
import { parseGtin, verifyCheckDigit } from './check-digit.js';
import { KEY_LAYOUTS, type KeyLayout } from './layouts.js';

export interface ParsedKey {
  readonly family: string;
  /** The fields of the pure identity. */
  readonly values: readonly string[];
}

/** Values by application identifier. */
type Elements = ReadonlyMap<string, string>;

function invalidKey(text: string, problem: string): Gs1Error {
  return new Gs1Error('invalid-key', `Cannot encode ${quote(text)}: ${problem}.`);
}

function pairUp(items: readonly string[], text: string): Elements {
  const elements = new Map<string, string>();
  for (let index = 0; index < items.length; index += 2) {
    const [ai = '', value = ''] = items.slice(index, index + 2);
    if (elements.has(ai)) throw invalidKey(text, `it has ${quote(ai)} twice`);
    elements.set(ai, value);
  }
  return elements;
}

function readElements(text: string): Elements | undefined {
  if (/^\(\d{2,4}\)/.test(text)) {
    const items = text.split(/\((\d{2,4})\)/).map((item) => item.trim());
    return pairUp(items.slice(1), text);
  }
  const path = /^https?:\/\/[^/?#]+\/([^?#]*)/i.exec(text)?.[1];
  if (path === undefined) return undefined;
  // The owner of the domain may put any path in front of the key.
  const segments = path.replace(/\/$/, '').split('/').map(unescapePercent);
  const start = segments.findIndex(
    (segment, index) => (segments.length - index) % 2 === 0 && KEY_LAYOUTS.some(({ ai }) => ai === segment),
  );
  return pairUp(start < 0 ? [] : segments.slice(start), text);
}

function splitKey(layout: KeyLayout, key: string, prefixDigits: number, text: string): string[] {
  const { checkedDigits, pad = '', tail = /^$/ } = layout;
  if (checkedDigits === undefined) return [key.slice(0, prefixDigits), key.slice(prefixDigits)];

  const [, digits, rest = ''] = new RegExp(`^${pad}(\\d{${checkedDigits + 1}})(.*)$`).exec(key) ?? [];
  const tailValues = tail.exec(rest)?.slice(1);
  if (digits === undefined || tailValues === undefined) {
    throw invalidKey(text, `${quote(key)} is not a complete value for (${layout.ai})`);
  }
  verifyCheckDigit(digits);
  const leading = layout.leadingDigit ? digits.charAt(0) : '';
  const body = digits.slice(leading.length, -1);
  return [body.slice(0, prefixDigits), leading + body.slice(prefixDigits), ...tailValues];
}

/**
 * The identity in an element string or a Digital Link, or `undefined` for other text. Elements that are no part of
 * an identity, such as a batch or a date, are passed over.
 */
export function parseKey(text: string, prefixDigits: number | undefined): ParsedKey | undefined {
  const elements = readElements(text);
  if (elements === undefined) return undefined;

  const [layout, ...others] = KEY_LAYOUTS.filter(({ ai }) => elements.has(ai));
  if (layout === undefined || others.length > 0) {
    const keys = KEY_LAYOUTS.map(({ ai }) => `(${ai})`).join(' ');
    throw invalidKey(text, `it must have exactly one of the keys ${keys}`);
  }
  if (prefixDigits === undefined || !PARTITIONS.some(({ digits }) => digits === prefixDigits)) {
    const problem =
      'a key does not show where its company prefix ends. Give companyPrefixDigits, from 6 to 12';
    throw new Gs1Error('invalid-option', `Cannot encode ${quote(text)}: ${problem}.`);
  }

  const key = elements.get(layout.ai) ?? '';
  const values = splitKey(layout, layout.family === 'sgtin' ? parseGtin(key) : key, prefixDigits, text);
  if (layout.qualifier !== undefined) {
    const serial = elements.get(layout.qualifier.ai) ?? layout.qualifier.none;
    if (serial === undefined)
      throw invalidKey(text, `an EPC needs a serial, so add (${layout.qualifier.ai})`);
    values.push(serial);
  }
  return { family: layout.family, values };
}
