import { Gs1Error, quote } from '../error.js';
import { PARTITIONS } from '../schemes/partition.js';
import { checkDigitProblem, parseGtin } from './check-digit.js';
import { invalidKey, type Element, type ElementText } from './elements.js';
import { KEY_LAYOUTS, type KeyLayout } from './layouts.js';

/** The digits up to the check digit, and the fields that follow it. */
function partsOf({ checkedDigits = 0, pad = '', tail = /^$/ }: KeyLayout, key: string): string[] | undefined {
  const [, digits, rest = ''] = new RegExp(`^${pad}(\\d{${checkedDigits + 1}})(.*)$`).exec(key) ?? [];
  const tailValues = tail.exec(rest)?.slice(1);
  return digits === undefined || tailValues === undefined ? undefined : [digits, ...tailValues];
}

/** Why the value of a key's element cannot name one object, if it cannot. */
export function keyProblem(layout: KeyLayout, key: string): string | undefined {
  if (layout.checkedDigits === undefined) return undefined;
  const digits = partsOf(layout, key)?.[0];
  return digits === undefined
    ? `${quote(key)} is not a complete value for (${layout.ai})`
    : checkDigitProblem(digits);
}

/** The layout of the one key among some elements. */
export function layoutIn({ text, elements }: ElementText): KeyLayout {
  const [layout, ...others] = KEY_LAYOUTS.filter((each) => elements.some(({ ai }) => ai === each.ai));
  if (layout !== undefined && others.length === 0) return layout;
  const keys = KEY_LAYOUTS.map(({ ai }) => `(${ai})`).join(' ');
  throw invalidKey(text, `it must have exactly one of the keys ${keys}`);
}

/** The elements that name the object: the checked key, and its serial if that has an AI of its own. */
export function identityIn({ text, elements, query }: ElementText, layout: KeyLayout): Element[] {
  const given = elements.find(({ ai }) => ai === layout.ai)?.value;
  if (given === undefined) throw invalidKey(text, `the key of this scheme is (${layout.ai}), which it lacks`);
  const key = { ai: layout.ai, value: layout.family === 'sgtin' ? parseGtin(given) : given };
  const problem = keyProblem(layout, key.value);
  if (problem !== undefined) throw invalidKey(text, problem);

  const { qualifier } = layout;
  const serial = [...elements, ...query].find(({ ai }) => ai === qualifier?.ai);
  if (serial !== undefined) return [key, serial];
  if (qualifier === undefined || qualifier.none !== undefined) return [key];
  throw invalidKey(text, `an EPC needs a serial, so add (${qualifier.ai})`);
}

/** The fields of the pure-identity URI for a checked identity, given where its company prefix ends. */
export function identityValues(
  layout: KeyLayout,
  identity: readonly Element[],
  prefixDigits: number,
): string[] {
  const [key = '', serial = layout.qualifier?.none] = identity.map(({ value }) => value);
  const serials = serial === undefined ? [] : [serial];
  if (layout.checkedDigits === undefined)
    return [key.slice(0, prefixDigits), key.slice(prefixDigits), ...serials];

  const [digits = '', ...tail] = partsOf(layout, key) ?? [];
  const leading = layout.leadingDigit ? digits.charAt(0) : '';
  const body = digits.slice(leading.length, -1);
  return [body.slice(0, prefixDigits), leading + body.slice(prefixDigits), ...tail, ...serials];
}

export function checkPrefixDigits(text: string, prefixDigits: number | undefined): number {
  if (prefixDigits !== undefined && PARTITIONS.some(({ digits }) => digits === prefixDigits))
    return prefixDigits;
  throw new Gs1Error(
    'invalid-option',
    `Cannot encode ${quote(text)}: a key does not show where its company prefix ends. Give companyPrefixDigits, from 6 to 12, or a "+" scheme, which does not need it.`,
  );
}
