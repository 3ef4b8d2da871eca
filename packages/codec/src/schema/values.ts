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

/** A timer that is set for longer than this fires at once. */
export const MAX_DELAY_MS = 2 ** 31 - 1;

function rangeText(min: number, max: number): string {
  if (max < Infinity) return ` from ${min} to ${max}`;
  return min > -Infinity ? ` of ${min} or more` : '';
}

export function integer(min: number, max = Infinity): t.Type<number> {
  return refine(
    `a whole number${rangeText(min, max)}`,
    (value): value is number =>
      typeof value === 'number' && Number.isSafeInteger(value) && value >= min && value <= max,
  );
}

/** Any number but NaN and the infinities. */
export function finite(min = -Infinity, max = Infinity): t.Type<number> {
  return refine(
    `a number${rangeText(min, max)}`,
    (value): value is number =>
      typeof value === 'number' && Number.isFinite(value) && value >= min && value <= max,
  );
}

export function positive(): t.Type<number> {
  const number = finite();
  return refine('a number above 0', (value): value is number => number.is(value) && value > 0);
}

/** For a limit that can be lifted. */
export function orInfinity(type: t.Type<number>): t.Type<number> {
  return refine(
    `${type.name}, or Infinity`,
    (value): value is number => value === Infinity || type.is(value),
  );
}

export function callback(): t.Type<(...args: never[]) => unknown> {
  return refine('a function', (value): value is () => unknown => typeof value === 'function');
}

/** An object such as a signal or a scheduler, which is recognised by one of its methods. */
export function withMethod(method: string, name: string): t.Type<object> {
  return refine(
    name,
    (value): value is object => typeof (Object(value) as Record<string, unknown>)[method] === 'function',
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
