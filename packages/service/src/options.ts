import { checkOrThrow, excerpt, matching, ruled, withMethod } from '@rxfid/codec/internal';
import * as t from 'io-ts';
import { ServiceError } from './error.js';

/** The name of a reader, an output or a cursor. It appears in events, topics and metrics. */
export const nameType = matching(
  /^[\p{L}\p{N}][\p{L}\p{M}\p{N} ._-]{0,63}$/u,
  'a name of up to 64 letters, digits, spaces, dots, dashes and underscores',
);

/** An object that holds from `min` to `max` things by name. */
export function namedType<Item>(item: t.Type<Item>, min: number, max: number): t.Type<Record<string, Item>> {
  return ruled(t.record(t.string, item, 'an object whose keys are names'), (items) => {
    const names = Object.keys(items);
    const wrong = names.find((name): boolean => !nameType.is(name));
    if (wrong !== undefined) return `has the key "${excerpt(wrong)}", which must be ${nameType.name}`;
    return names.length < min || names.length > max ? `must have from ${min} to ${max} entries` : undefined;
  });
}

export const schedulerType = withMethod('schedule', 'a scheduler');

export function checkOption<Value>(type: t.Type<Value>, value: unknown, subject: string): Value {
  return checkOrThrow(type, value, subject, (message) => new ServiceError('invalid-option', message));
}
