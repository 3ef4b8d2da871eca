import { invalidUri, parseUri, unescapePart } from '../epc/uri.js';
import { describeMisfit, type Field } from '../schemes/field.js';
import { readElements, type ElementText } from './elements.js';
import { elementsOf } from './format.js';
import { layoutOf } from './layouts.js';

/** The elements of an element string, a Digital Link or a pure-identity URI. Throws for anything else. */
export function elementsOfIdentifier(text: string): ElementText {
  const uri = parseUri(text);
  if (uri?.kind !== 'id') {
    const source = readElements(text);
    if (source !== undefined) return source;
    throw invalidUri(
      text,
      'expected an element string such as (01)80614141123458(21)6789, a Digital Link or a pure-identity URI',
    );
  }
  const { family, fields, filterFields } = uri.schemes.at(-1) ?? uri.schemes[0];
  const layout = layoutOf(family);
  if (layout === undefined) throw invalidUri(text, `${family} identifiers have no GS1 key`);

  const values = uri.parts.map((part) => unescapePart(part, text));
  // Once the fields are joined, a digit too many in one would pass for a part of the next.
  const joinedFields = layout.checkedDigits === undefined ? 1 : Math.max(2, values.length - 1);
  for (const [index, value] of values.slice(0, joinedFields).entries()) {
    const problem = misfit(fields[filterFields + index], values[index - 1], value);
    if (problem !== undefined) throw invalidUri(text, problem);
  }
  if (layout.checkedDigits === undefined && values[1] === '')
    throw invalidUri(text, 'its reference is empty');
  return { text, elements: elementsOf(layout, values), query: [] };
}

function misfit(field: Field | undefined, previous: string | undefined, value: string): string | undefined {
  const coding = field?.coding(previous ?? '');
  return field && coding && !coding.accepts(value) ? describeMisfit(field, coding, value) : undefined;
}
