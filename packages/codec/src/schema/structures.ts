// io-ts types for objects and lists that refuse what they do not know, so that a misspelt key cannot pass unnoticed.
import { either } from 'fp-ts';
import * as t from 'io-ts';
import { excerpt } from '../frames/printable.js';

type Shape<Required extends t.Props, Optional extends t.Props> = {
  readonly [Key in keyof Required]: t.TypeOf<Required[Key]>;
} & { readonly [Key in keyof Optional]?: t.TypeOf<Optional[Key]> };

export function custom<Value>(name: string, validate: t.Validate<unknown, Value>): t.Type<Value> {
  return new t.Type(
    name,
    (value): value is Value => either.isRight(validate(value, [])),
    validate,
    t.identity,
  );
}

export function object<Required extends t.Props, Optional extends t.Props = Record<never, never>>(
  required: Required,
  optional?: Optional,
): t.Type<Shape<Required, Optional>> {
  const keys = Object.keys({ ...required, ...optional });
  const known = openObject(required, optional);
  return custom(known.name, (value, context) => {
    const unknownKey = t.UnknownRecord.is(value)
      ? Object.keys(value).find((key) => !keys.includes(key))
      : undefined;
    return unknownKey === undefined
      ? known.validate(value, context)
      : t.failure(value, context, describeUnknownKey(unknownKey, keys));
  });
}

/** Like {@link object}, but it lets unknown keys pass, for options that have always allowed them. */
export function openObject<Required extends t.Props, Optional extends t.Props = Record<never, never>>(
  required: Required,
  optional?: Optional,
): t.Type<Shape<Required, Optional>> {
  const [requiredHalf, optionalHalf] = [t.type(required), t.partial(optional ?? {})];
  const keys = Object.keys({ ...required, ...optional });
  return custom(`an object with ${keys.join(', ')}`, (value, context) => {
    if (!t.UnknownRecord.is(value)) return t.failure(value, context);
    // Each half is checked under the same context, so that the path holds only real keys.
    const checked = requiredHalf.validate(value, context);
    return either.isLeft(checked)
      ? checked
      : (optionalHalf.validate(checked.right, context) as t.Validation<Shape<Required, Optional>>);
  });
}

export function list<Item>(item: t.Type<Item>, min: number, max: number): t.Type<readonly Item[]> {
  const items = t.readonlyArray(item);
  return custom(`a list of ${min} to ${max} items`, (value, context) =>
    Array.isArray(value) && value.length >= min && value.length <= max
      ? items.validate(value, context)
      : t.failure(value, context),
  );
}

/** A union whose member is picked by a look at the value, so that an error speaks of that member alone. */
export function pick<Value>(name: string, choose: (value: unknown) => t.Mixed | undefined): t.Type<Value> {
  return custom(name, (value, context) => {
    const member = choose(value);
    if (member === undefined) return t.failure(value, context);
    const last = context.at(-1);
    const renamed = last ? [...context.slice(0, -1), { ...last, type: member }] : context;
    return member.validate(value, renamed) as t.Validation<Value>;
  });
}

/** Adds a rule that spans several fields. `objection` says what is wrong, or gives nothing. */
export function ruled<Value>(
  type: t.Type<Value>,
  objection: (value: Value) => string | undefined,
): t.Type<Value> {
  return custom(type.name, (value, context) => {
    const checked = type.validate(value, context);
    const message = either.isRight(checked) ? objection(checked.right) : undefined;
    return message === undefined ? checked : t.failure(value, context, message);
  });
}

function describeUnknownKey(key: string, keys: readonly string[]): string {
  return `has the unknown key "${excerpt(key)}". The keys are ${keys.join(', ')}`;
}

export function optional<Value>(type: t.Type<Value>): t.Type<Value | undefined> {
  return pick(type.name, (value) => (value === undefined ? t.undefined : type));
}
