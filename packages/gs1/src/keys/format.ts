import type { Gs1Identity } from '../epc/identity.js';
import { percentEscape } from '../epc/uri.js';
import { checkDigit, GTIN_DIGITS } from './check-digit.js';
import { KEY_LAYOUTS } from './layouts.js';

type KeyForms = Pick<Gs1Identity, 'key' | 'gtin' | 'elementString' | 'digitalLink'>;

const RESOLVER = 'https://id.gs1.org';

function escapeSegment(value: string): string {
  return value.replace(/[^\w.-]/g, percentEscape);
}

/** The barcode forms of an identity. Empty for a family that has no GS1 key. */
export function formatKey(family: string, identityValues: readonly string[]): KeyForms {
  const layout = KEY_LAYOUTS.find((each) => each.family === family);
  if (layout === undefined) return {};

  const [prefix = '', reference = '', ...tail] = identityValues;
  const qualifier = layout.qualifier && { ...layout.qualifier, value: tail.pop() ?? '' };
  const body = layout.leadingDigit ? reference.charAt(0) + prefix + reference.slice(1) : prefix + reference;
  const check = layout.checkedDigits === undefined ? '' : checkDigit(body);
  const key = [layout.pad ?? '', body, check, ...tail].join('');

  const elements = [{ ai: layout.ai, value: key }];
  if (qualifier !== undefined && qualifier.value !== qualifier.none) elements.push(qualifier);
  return {
    key,
    ...(layout.gtin && { gtin: key.slice(0, GTIN_DIGITS) }),
    elementString: elements.map(({ ai, value }) => `(${ai})${value}`).join(''),
    digitalLink: RESOLVER + elements.map(({ ai, value }) => `/${ai}/${escapeSegment(value)}`).join(''),
  };
}
