import { either } from 'fp-ts';
import type * as t from 'io-ts';
import { fail, type Result } from '../error.js';
import { excerpt, withoutCredentials } from '../frames/printable.js';

/** Checks a value, and on failure names the field and its range. `subject` is what to call the value as a whole. */
export function check<Value>(type: t.Type<Value>, value: unknown, subject: string): Result<Value> {
  const checked = type.decode(value);
  if (either.isRight(checked)) return checked;
  const [error] = checked.left as [t.ValidationError];
  const path = error.context
    .slice(1)
    .map(({ key }) => (/^\d+$/.test(key) ? `[${key}]` : `.${excerpt(key)}`))
    .join('')
    .replace(/^\./, '');
  const field = path === '' || path.startsWith('[') ? subject + path : path;
  const complaint = error.message ?? `must be ${error.context.at(-1)?.type.name}, ${describe(error.value)}`;
  return fail('invalid-argument', `${field} ${complaint}.`);
}

/** Like {@link check}, but it gives the value itself, and throws the calling package's own kind of error. */
export function checkOrThrow<Value>(
  type: t.Type<Value>,
  value: unknown,
  subject: string,
  toError: (message: string) => Error,
): Value {
  const checked = check(type, value, subject);
  if (either.isLeft(checked)) throw toError(checked.left.message);
  return checked.right;
}

function describe(value: unknown): string {
  if (value === undefined) return 'and is missing';
  if (typeof value === 'string') return `not "${excerpt(withoutCredentials(value))}"`;
  if (typeof value === 'number' || typeof value === 'boolean' || value === null) return `not ${value}`;
  if (Array.isArray(value)) return `not a list of ${value.length}`;
  return typeof value === 'object' ? 'not an object' : `not a ${typeof value}`;
}
