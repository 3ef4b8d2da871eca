import { excerpt } from '@rxfid/codec/internal';
import { parseEpc } from '@rxfid/gs1';
import type { Context } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { messageOf } from '../../error.js';

/** Gives a parameter's value, or throws an error that completes the sentence "The parameter x ...". */
type Parser<Value> = (text: string) => Value;

type Parsed<Parsers> = {
  [Name in keyof Parsers]?: Parsers[Name] extends Parser<infer Value> ? Value : never;
};

/** The request's parameters. An unknown or repeated one is refused, as ignoring it would give a wrong answer. */
export function readQuery<Parsers extends Record<string, Parser<unknown>>>(
  context: Context,
  parsers: Parsers,
): Parsed<Parsers> {
  const entries = [...new URL(context.req.url).searchParams].map(
    ([name, value], at, all): [string, unknown] => {
      try {
        if (!Object.hasOwn(parsers, name))
          throw new Error(`is unknown. Use ${Object.keys(parsers).join(', ')}`);
        if (all.findIndex(([other]) => other === name) < at) throw new Error('is given twice');
        return [name, parsers[name]!(value)];
      } catch (error) {
        throw new HTTPException(400, { message: `The parameter "${excerpt(name)}" ${messageOf(error)}.` });
      }
    },
  );
  return Object.fromEntries(entries) as Parsed<Parsers>;
}

export const text: Parser<string> = (value) => value;

export const commaList: Parser<string[]> = (value) => value.split(',').map((item) => item.trim());

export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): Parser<number> {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= min && Number(value) <= max) return Number(value);
    throw new Error(
      `must be a whole number from ${min}${max === Number.MAX_SAFE_INTEGER ? '' : ` to ${max}`}`,
    );
  };
}

export function choice<Name extends string>(...names: Name[]): Parser<Name> {
  return (value) => {
    if (names.includes(value as Name)) return value as Name;
    throw new Error(`must be ${names.join(' or ')}`);
  };
}

export const epc: Parser<string> = (value) => {
  try {
    return parseEpc(value);
  } catch (cause) {
    throw new Error(`must be an EPC. ${messageOf(cause).replace(/\.$/, '')}`, { cause });
  }
};

export const time: Parser<number> = (value) => {
  if (/^\d{1,16}$/.test(value)) return Number(value);
  // A plus sign that was not escaped arrives as a space.
  const iso = value.replace(/ (\d\d:\d\d)$/, '+$1');
  const ms = /^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-]\d\d:\d\d))?$/.test(iso) ? Date.parse(iso) : NaN;
  if (Number.isNaN(ms))
    throw new Error('must be milliseconds since 1970, or a time such as 2026-03-01T08:00:00Z');
  return ms;
};
