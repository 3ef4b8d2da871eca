import { either } from 'fp-ts';
import type * as t from 'io-ts';
import { fail, type Result } from '../error.js';
import { optional } from '../schema/structures.js';
import { define, type Command, type Description } from './command.js';
import { taken, type Reply } from './reply.js';

/** A row for one value, which is set when a value is given and reported when none is. It fails as `ambiguous` where
 * the value depends on a number base or unit that only a look at the reader can settle. */
export type Setting<Value> = Command<Value | undefined, Value>;

export interface SpeltSetting<Value> extends Setting<Value> {
  /**
   * Where it is unknown how the reader spells the value, one row for each plausible way. The setting's own row fails as
   * `ambiguous` whenever they disagree.
   */
  readonly dialects?: {
    /** The candidates, to be tried in this order. */
    readonly rows: readonly Command<Value | undefined, Value>[];
    /** Two values that only the reader's own dialect can set one after the other. */
    readonly probe: readonly [Value, Value];
  };
}

export interface Spelling<Value> {
  readonly print: (value: Value) => string;
  readonly parse: (text: string) => Value | undefined;
}

interface SettingDefinition<Value> extends Description {
  readonly name: string;
  readonly type: t.Type<Value>;
  readonly spellings: readonly [Spelling<Value>, ...Spelling<Value>[]];
  readonly probe?: readonly [Value, Value];
}

export function setting<Value>(definition: SettingDefinition<Value>): SpeltSetting<Value> {
  const { name, type, spellings, probe, ...description } = definition;
  const prefix = description.syntax.slice(0, 2);
  const row = (known: readonly Spelling<Value>[]): Command<Value | undefined, Value> =>
    define({
      ...description,
      subject: name,
      params: optional(type),
      encode: (value) => prefix + (value === undefined ? '' : (known[0] ?? spellings[0]).print(value)),
      decode: (reply, value) => readValue(name, type, known, reply, value),
    });

  const any = row(spellings);
  if (probe === undefined) return any;
  const isSpeltAlike = (value: Value): boolean =>
    new Set(spellings.map(({ print }) => print(value))).size === 1;
  return {
    ...any,
    request: (value) => (type.is(value) && !isSpeltAlike(value) ? ambiguous(name) : any.request(value)),
    dialects: { rows: spellings.map((spelling) => row([spelling])), probe },
  };
}

/** The key's name is unknown, so the value is taken whatever its key. */
function readValue<Value>(
  name: string,
  type: t.Type<Value>,
  spellings: readonly Spelling<Value>[],
  reply: Reply,
  asked: Value | undefined,
): Result<Value> {
  const texts = reply.values();
  const parsed = texts
    .flatMap((text) => spellings.map(({ parse }) => parse(text)))
    .filter((value) => value !== undefined);
  const readings = new Map(parsed.map((value) => [JSON.stringify(value), value]));
  if (asked !== undefined && readings.has(JSON.stringify(asked))) return either.right(asked);

  const [reading] = readings.values();
  if (texts.length > 1) {
    return asked === undefined
      ? fail('unsupported', `The reader reports ${name} only among other values, under an unknown key.`)
      : fail('rejected', `The reader did not take the value of ${name}.`);
  }
  if (reading === undefined) {
    // The manual shows no query for a single value, so what a reader makes of one is unknown.
    return fail(asked === undefined ? 'unsupported' : 'bad-reply', `The reply gives no value for ${name}.`);
  }
  if (asked !== undefined)
    return either.map(() => asked)(taken(either.right({ [name]: reading }), { [name]: asked }));
  const inRange = [...readings.values()].filter(type.is);
  return inRange.length > 1 ? ambiguous(name) : either.right(inRange[0] ?? reading);
}

function ambiguous(name: string): Result<never> {
  return fail('ambiguous', `The value of ${name} depends on the reader's dialect.`);
}
