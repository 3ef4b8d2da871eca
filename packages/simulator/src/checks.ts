import { either } from 'fp-ts';
import * as t from 'io-ts';
import { SimulatorError, type SimulatorErrorCode } from './error.js';

const MAX_PROBLEMS_SHOWN = 5;
const MAX_VALUE_SHOWN = 40;

/** A codec whose name completes the sentence "… must be". */
export function rule<A>(expectation: string, is: (value: unknown) => boolean): t.Type<A> {
  const guard = (value: unknown): value is A => is(value);
  return new t.Type<A>(
    expectation,
    guard,
    (value, context) => (guard(value) ? t.success(value) : t.failure(value, context)),
    t.identity,
  );
}

export const flag = rule<boolean>('true or false', (value) => typeof value === 'boolean');

export const text = rule<string>('text that is not empty', (value) => t.string.is(value) && value !== '');

export function between(min: number, max: number): t.Type<number> {
  return rule(
    `a number from ${min} to ${max}`,
    (value) => t.number.is(value) && value >= min && value <= max,
  );
}

export function wholeBetween(min: number, max: number): t.Type<number> {
  const range = between(min, max);
  return rule(`a whole number from ${min} to ${max}`, (value) => range.is(value) && Number.isInteger(value));
}

export const probability = between(0, 1);
export const seed = rule<number>('a whole number', Number.isSafeInteger);
export const milliseconds = between(0, 1e12);

export function oneOf<const A>(values: readonly A[]): t.Type<A> {
  return rule(`one of ${values.map(show).join(', ')}`, (value) => values.includes(value as A));
}

export function hexWords(minWords: number, maxWords: number): t.Type<string> {
  const expectation =
    minWords === maxWords
      ? `${minWords * 4} hex digits`
      : `hex text of ${minWords} to ${maxWords} words, 4 digits to a word`;
  const words = wholeBetween(minWords, maxWords);
  return rule(
    expectation,
    (value) => t.string.is(value) && words.is(value.length / 4) && /^[\da-f]*$/i.test(value),
  );
}

/** Checks the length before the items, so that an oversized list is refused at once. */
export function listOf<A>(item: t.Type<A>, maxItems: number): t.Type<readonly A[]> {
  const list = rule<unknown[]>(
    `a list of at most ${maxItems} items`,
    (value) => Array.isArray(value) && value.length <= maxItems,
  );
  const items = t.readonlyArray(item);
  return new t.Type<readonly A[]>(
    list.name,
    items.is,
    (value, context) => (list.is(value) ? items.validate(value, context) : t.failure(value, context)),
    t.identity,
  );
}

/** A codec for each member of `A`, so that a member added to an interface cannot go unchecked. */
export type Members<A> = { [K in keyof A]-?: t.Type<Exclude<A[K], undefined>> };

/** An object with no keys but these. Unlike `t.exact`, it reports a stray key instead of dropping it. */
export function objectOf<A>(members: Members<A>, required: readonly (keyof A & string)[] = []): t.Type<A> {
  const codecs = new Map(Object.entries(members as Record<string, t.Mixed>));

  function memberErrors(key: string, value: unknown, context: t.Context): t.Errors {
    const codec = codecs.get(key);
    if (!codec) {
      const message = `has an unknown key ${show(key)}. The keys are ${[...codecs.keys()].join(', ')}`;
      return [{ value, context, message }];
    }
    if (value === undefined && !required.includes(key as keyof A & string)) return [];
    const result = codec.validate(value, t.appendContext(context, key, codec, value));
    return either.isLeft(result) ? result.left : [];
  }

  const validate: t.Validate<unknown, A> = (value, context) => {
    if (!t.UnknownRecord.is(value)) return t.failure(value, context);
    const keys = new Set([...Object.keys(value), ...required]);
    const errors = [...keys].flatMap((key) => memberErrors(key, value[key], context));
    return errors.length > 0 ? t.failures(errors) : t.success(value as A);
  };
  return new t.Type<A>(
    'an object',
    (value): value is A => either.isRight(validate(value, [])),
    validate,
    t.identity,
  );
}

/** Adds a rule that spans members. `problem` completes a sentence about the object, or finds nothing wrong. */
export function consistent<A>(codec: t.Type<A>, problem: (value: A) => string | undefined): t.Type<A> {
  const validate: t.Validate<unknown, A> = (value, context) => {
    const result = codec.validate(value, context);
    const message = either.isRight(result) ? problem(result.right) : undefined;
    return message === undefined ? result : t.failure(value, context, message);
  };
  return new t.Type<A>(codec.name, codec.is, validate, t.identity);
}

/** Returns the value, or throws an error that names each wrong part of it, starting from `name`. */
export function check<A>(
  codec: t.Type<A>,
  value: unknown,
  name: string,
  code: SimulatorErrorCode = 'invalid-option',
): A {
  const result = codec.decode(value);
  if (either.isRight(result)) return result.right;
  const problems = result.left.slice(0, MAX_PROBLEMS_SHOWN).map((error) => describe(error, name));
  const hidden = result.left.length - problems.length;
  if (hidden > 0) problems.push(`There are ${hidden} more problems.`);
  throw new SimulatorError(code, problems.join(' '));
}

function describe({ context, value, message }: t.ValidationError, name: string): string {
  const steps = context.slice(1).map(({ key }) => (/^\d+$/.test(key) ? `[${key}]` : `.${key}`));
  const path = name + steps.join('');
  const expectation = context.at(-1)?.type.name;
  if (message !== undefined) return `${path} ${message}.`;
  if (value === undefined) return `${path} is missing: it must be ${expectation}.`;
  return `${path} must be ${expectation}, not ${show(value)}.`;
}

function show(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (t.UnknownRecord.is(value)) return 'an object';
  if (typeof value !== 'string') return String(value);
  const shortened = value.length > MAX_VALUE_SHOWN ? `${value.slice(0, MAX_VALUE_SHOWN)}...` : value;
  return printable(JSON.stringify(shortened));
}

/** Keeps text from a file from acting on the terminal that shows the message. */
export function printable(outside: string): string {
  return outside.replace(/\p{C}/gu, '?');
}
