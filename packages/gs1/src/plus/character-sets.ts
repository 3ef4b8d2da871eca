// The six ways in which the Tag Data Standard 2 packs characters.
import { toBits, type BitReader } from '../schemes/bits.js';
import { writeCharacters } from '../schemes/text-codings.js';
import { packedDigits } from './digit-codings.js';

/** A way to pack text whose length is held elsewhere. */
export interface CharacterSet {
  holds(text: string): boolean;
  write(text: string): string;
  /** Bits that stand for no character give a NUL, which no field accepts. */
  read(reader: BitReader, length: number): string;
}

const CAPITALS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const DIGITS = '0123456789';
/** The first is padding. */
const CODE_40_ALPHABET = `\0${CAPITALS}-.:${DIGITS}`;

function indexed(alphabet: string): CharacterSet {
  const bits = Math.log2(alphabet.length);
  return {
    holds: (text) => [...text].every((character) => alphabet.includes(character)),
    write: (text) => Array.from(text, (character) => toBits(alphabet.indexOf(character), bits)).join(''),
    read: (reader, length) =>
      reader.readCodes(length, bits).reduce((text, code) => text + alphabet[code], ''),
  };
}

const INTEGER: CharacterSet = {
  holds: (text) => /^\d*$/.test(text),
  write: (text) => text && packedDigits(text.length).write(text),
  read: (reader, length) => {
    const digits = packedDigits(length).read(reader);
    return digits.length === length ? digits : '\0';
  },
};

const ASCII: CharacterSet = {
  holds: (text) => /^[ -~]*$/.test(text),
  write: (text) => writeCharacters(text, 7),
  read: (reader, length) => String.fromCharCode(...reader.readCodes(length, 7)),
};

export const BASE_64 = indexed(`${CAPITALS}${CAPITALS.toLowerCase()}${DIGITS}-_`);

/** URN Code 40, in which three characters are a number in base 40, plus one, in 16 bits. */
export const CODE_40: CharacterSet = {
  holds: (text) => /^[0-9A-Z.:-]*$/.test(text),
  write: (text) =>
    text.replace(/.{1,3}/g, (triple) => {
      const codes = Array.from(triple.padEnd(3, '\0'), (character) => CODE_40_ALPHABET.indexOf(character));
      return toBits(codes.reduce((sum, code) => sum * 40 + code) + 1, 16);
    }),
  read: (reader, length) =>
    reader
      .readCodes(Math.ceil(length / 3), 16)
      .flatMap((word) => [Math.floor((word - 1) / 1600), Math.floor((word - 1) / 40) % 40, (word - 1) % 40])
      .map((code) => CODE_40_ALPHABET[code] ?? '\0')
      .join('')
      .slice(0, length),
};

/** In the order of their encoding indicators. */
export const CHARACTER_SETS: readonly CharacterSet[] = [
  INTEGER,
  indexed(`${DIGITS}ABCDEF`),
  indexed(`${DIGITS}abcdef`),
  BASE_64,
  ASCII,
  CODE_40,
];
