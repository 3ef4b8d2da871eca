// Parsers for the values of flags. `--help` loads this file, so it imports none of the libraries.
import { Argument, InvalidArgumentError, Option } from 'commander';

export function portArgument(): Argument {
  return new Argument('<port>', 'a serial path, tcp://host:port, sim, sim:<scene> or replay:<capture>');
}

/** A parser for a whole number, in decimal or with `0x` in hex. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = /^(\d+|0x[0-9a-f]+)$/i.test(text) ? Number(text) : NaN;
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

/** A parser for one of some names, in any case and with or without its hyphens: `CSV`, `keepLatest`. */
export function choice<Name extends string>(names: readonly Name[]): (text: string) => Name {
  const letters = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
  return (text) => {
    const name = names.find((known) => letters(known) === letters(text));
    if (name !== undefined) return name;
    throw new InvalidArgumentError(`Allowed choices are ${names.join(', ')}.`);
  };
}

/** The items of a list. Spaces separate them as commas do, since PowerShell passes `1,2` on as `1 2`. */
export function listItems(text: string): string[] {
  return text.trim().split(/\s*,\s*|\s+/);
}

/** A parser for a list whose flag may also be repeated. */
export function listOf<Item>(
  parseItem: (text: string) => Item,
): (text: string, earlier?: readonly Item[]) => Item[] {
  return (text, earlier = []) => [...earlier, ...listItems(text).map((item) => parseItem(item))];
}

/** A parser for a flag that may be repeated, whose values may hold commas and spaces. */
export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

/** A parser for numbers and ranges of them, such as `1,2` or `1-4`. */
export function numberList(min: number, max: number): (text: string) => number[] {
  const range = (item: string): number[] => {
    const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(item) ?? [];
    const [from, to] = [Number(first), Number(last)];
    if (min <= from && from <= to && to <= max)
      return Array.from({ length: to - from + 1 }, (_, index) => from + index);
    throw new InvalidArgumentError(
      `Give numbers from ${min} to ${max}, such as ${max - 3},${max - 2} or ${max - 3}-${max}.`,
    );
  };
  return (text) => [...new Set(listItems(text.replace(/\s*-\s*/g, '-')).flatMap(range))];
}

export const antennaList = numberList(1, 4);

const UNITS: readonly (readonly [name: RegExp, ms: number])[] = [
  [/^(ms|msecs?|milliseconds?)$/, 1],
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(h|hrs?|hours?)$/, 3_600_000],
  [/^(d|days?)$/, 86_400_000],
];
const MAX_DAYS = 24;

/** Reads a length of time such as `500ms`, `1.5m` or `1m30s`. A bare number is refused, as its unit would be a guess. */
export function durationMs(text: string): number {
  let total = 0;
  const rest = text
    .trim()
    .toLowerCase()
    .replace(/(\d+(?:\.\d+)?|\.\d+) ?([a-z]+) ?/gy, (_part, amount: string, unit: string) => {
      total += Number(amount) * (UNITS.find(([name]) => name.test(unit))?.[1] ?? NaN);
      return '';
    });
  const value = Math.round(total);
  if (rest === '' && value >= 1 && value <= MAX_DAYS * 86_400_000) return value;
  throw new InvalidArgumentError(
    `Give a time with its unit, such as 500ms, 2s or 1m30s, from 1ms to ${MAX_DAYS}d.`,
  );
}

/** `--format`, whose default is the first of `formats`. */
export function formatOption(...formats: [string, ...string[]]): Option {
  return new Option('--format <format>', 'what to print').choices(formats).default(formats[0]);
}

/** The end of a help page. */
export function examples(...lines: string[]): string {
  return `\nExample${lines.length > 1 ? 's' : ''}:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}
