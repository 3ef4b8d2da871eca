import type { Gs1Identity } from '../epc/identity.js';
import { checkDigit, GTIN_DIGITS } from './check-digit.js';
import { formatElementString, formatLink, type Element } from './elements.js';
import type { KeyLayout } from './layouts.js';

type KeyForms = Pick<Gs1Identity, 'key' | 'gtin' | 'elementString' | 'digitalLink'>;

/** The elements that stand for the fields of a pure-identity URI. */
export function elementsOf(layout: KeyLayout, identityValues: readonly string[]): Element[] {
  const [prefix = '', reference = '', ...tail] = identityValues;
  const qualifier = layout.qualifier && { ai: layout.qualifier.ai, value: tail.pop() ?? '' };
  const body = layout.leadingDigit ? reference.charAt(0) + prefix + reference.slice(1) : prefix + reference;
  const check = layout.checkedDigits === undefined ? '' : checkDigit(body);
  const key = { ai: layout.ai, value: [layout.pad ?? '', body, check, ...tail].join('') };
  return qualifier === undefined || qualifier.value === layout.qualifier?.none ? [key] : [key, qualifier];
}

/** The barcode forms of some elements, of which the first is the key. */
export function formatKey(layout: KeyLayout, elements: readonly Element[]): KeyForms {
  const key = elements[0]?.value.slice(layout.pad?.length) ?? '';
  return {
    key,
    ...(layout.gtin && { gtin: key.slice(0, GTIN_DIGITS) }),
    elementString: formatElementString(elements),
    digitalLink: formatLink(layout, elements),
  };
}

/** The one link that names an object, whatever scheme holds it. The extension 0 of a location means that it has none. */
export function formatCanonicalLink(layout: KeyLayout, identity: readonly Element[]): string {
  return formatLink(
    layout,
    identity.filter(({ value }, index) => index === 0 || value !== layout.qualifier?.none),
  );
}
