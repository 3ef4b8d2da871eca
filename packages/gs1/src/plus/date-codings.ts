// How the Tag Data Standard 2 holds dates and times. Each pair of digits has a few bits of its own.
import { toBits } from '../schemes/bits.js';
import type { Coding } from '../schemes/coding.js';
import { bitsFor, joined } from './digit-codings.js';

/** The year, month, day, hour, minute and second. */
const PAIR_BITS = [7, 4, 5, 5, 6, 6];
const LAYOUT = 'YYMMDDhhmmss';
const TIME_OF_DAY = /^(([01]\d|2[0-3])([0-5]\d){0,2}|24(00){0,2})?$/;

function pairsOf(digits: string): number[] {
  return (digits.match(/../g) ?? []).map(Number);
}

/** GS1 writes the day as 00 where only the month matters. */
function isDate(digits: string): boolean {
  const [year = 0, month = 0, day = 0] = pairsOf(digits);
  return month >= 1 && month <= 12 && day <= new Date(Date.UTC(2000 + year, month, 0)).getUTCDate();
}

/** The first `length` digits of YYMMDDhhmmss. */
export function dateTime(length: number): Coding {
  const widths = PAIR_BITS.slice(0, length / 2);
  return {
    rule: `a date as ${LAYOUT.slice(0, length)}`,
    accepts: (value) =>
      value.length === length && /^\d+$/.test(value) && isDate(value) && TIME_OF_DAY.test(value.slice(6)),
    write: (value) =>
      pairsOf(value).reduce((bits, pair, index) => bits + toBits(pair, widths[index] ?? 0), ''),
    read: (reader) => widths.map((width) => String(reader.read(width)).padStart(2, '0')).join(''),
  };
}

/** Whichever of 2 or 4 codings takes the value, after the bits that say which. */
function anyOf(rule: string, codings: readonly Coding[]): Coding {
  const choiceBits = bitsFor(codings.length - 1);
  return {
    rule,
    accepts: (value) => codings.some((coding) => coding.accepts(value)),
    write: (value) => {
      const choice = codings.findIndex((coding) => coding.accepts(value));
      return toBits(choice, choiceBits) + (codings[choice]?.write(value) ?? '');
    },
    read: (reader) => codings[Number(reader.read(choiceBits))]?.read(reader) ?? '',
  };
}

export function dateOrRange(): Coding {
  return anyOf('one date or two, as YYMMDD', [dateTime(6), joined(6, dateTime(6), dateTime(6))]);
}

export function dateWithOptionalTime(): Coding {
  return anyOf('a date as YYMMDD, with or without hh, hhmm or hhmmss', [8, 10, 12, 6].map(dateTime));
}
