// io-ts types for single values. Each is named by what it accepts, so that an error can quote the range.
import * as t from 'io-ts';

export function refine<Value>(name: string, is: (value: unknown) => value is Value): t.Type<Value> {
  return new t.Type(
    name,
    is,
    (value, context) => (is(value) ? t.success(value) : t.failure(value, context)),
    t.identity,
  );
}

export function integer(min: number, max: number): t.Type<number> {
  return refine(
    `a whole number from ${min} to ${max}`,
    (value): value is number =>
      typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max,
  );
}

export function oneOf<const Values extends readonly (string | number | boolean)[]>(
  ...values: Values
): t.Type<Values[number]> {
  const name = `one of ${values.map((value) => JSON.stringify(value)).join(', ')}`;
  return refine(name, (value): value is Values[number] => values.includes(value as string));
}

export function flag(): t.Type<boolean> {
  return refine('true or false', (value) => typeof value === 'boolean');
}

export function matching(pattern: RegExp, name: string): t.Type<string> {
  return refine(name, (value): value is string => typeof value === 'string' && pattern.test(value));
}

/** Hex in either case, which decodes to upper case. A wrong value is never quoted, since it may be a password. */
export function hex(name: string, hasLength: (digits: number) => boolean): t.Type<string> {
  const is = (value: unknown): value is string =>
    typeof value === 'string' && hasLength(value.length) && /^[0-9a-f]*$/i.test(value);
  return new t.Type(
    name,
    is,
    (value, context) =>
      is(value) ? t.success(value.toUpperCase()) : t.failure(value, context, `must be ${name}`),
    t.identity,
  );
}

export function password(): t.Type<string> {
  return hex('8 hex digits', (digits) => digits === 8);
}
