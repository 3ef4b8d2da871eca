// How the Tag Data Standard 2 holds text.
import { toBits } from '../schemes/bits.js';
import type { Coding } from '../schemes/coding.js';
import { GS1_CHARACTERS, type Alphabet } from '../schemes/text-codings.js';
import { BASE_64, CHARACTER_SETS } from './character-sets.js';
import { bitsFor, nibbleDigits } from './digit-codings.js';

const INDICATOR_BITS = 3;
const TEXT_FOLLOWS = 0b1110;
const END_OF_DIGITS = 0b1111;

/** The character set, the length, and the characters. It is written in the set that needs the fewest bits. */
export function variableText(maxLength: number, minLength = 1, alphabet = GS1_CHARACTERS): Coding {
  const lengthBits = bitsFor(maxLength);
  return {
    rule: `${minLength} to ${maxLength} characters from ${alphabet.description}`,
    accepts: (value) =>
      value.length >= minLength && value.length <= maxLength && alphabet.pattern.test(value),
    write: (value) =>
      CHARACTER_SETS.flatMap((set, indicator) =>
        set.holds(value)
          ? [toBits(indicator, INDICATOR_BITS) + toBits(value.length, lengthBits) + set.write(value)]
          : [],
      ).reduce((shortest, bits) => (bits.length < shortest.length ? bits : shortest)),
    read: (reader) => {
      const set = CHARACTER_SETS[Number(reader.read(INDICATOR_BITS))];
      return set?.read(reader, Number(reader.read(lengthBits))) ?? '\0';
    },
  };
}

/** A key that starts with a company prefix: its leading digits in four bits each, then an end mark or the rest as text. */
export function digitsThenText(maxLength: number, alphabet: Alphabet): Coding {
  const text = variableText(maxLength, 1, alphabet);
  return {
    rule: `a company prefix and a reference, in up to ${maxLength} characters from ${alphabet.description}`,
    accepts: (value) => /^\d{4}./.test(value) && text.accepts(value),
    write: (value) => {
      const rest = value.replace(/^\d+/, '');
      const digits = value.slice(0, value.length - rest.length);
      const ending = rest === '' ? toBits(END_OF_DIGITS, 4) : toBits(TEXT_FOLLOWS, 4) + text.write(rest);
      return nibbleDigits(digits.length).write(digits) + ending;
    },
    read: (reader) => {
      let digits = '';
      let code = Number(reader.read(4));
      for (; code <= 9 && !reader.overrun; code = Number(reader.read(4))) digits += code;
      if (code === END_OF_DIGITS) return digits;
      return digits + (code === TEXT_FOLLOWS ? text.read(reader) : '\0');
    },
  };
}

export const countryCode: Coding = {
  rule: 'two capital letters',
  accepts: (value) => /^[A-Z]{2}$/.test(value),
  write: (value) => BASE_64.write(value),
  read: (reader) => BASE_64.read(reader, 2),
};
