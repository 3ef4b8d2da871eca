import { toBits } from './bits.js';
import type { Coding } from './coding.js';

/** Characters that a field may hold. */
export interface Alphabet {
  readonly pattern: RegExp;
  readonly description: string;
}

/** The 82 characters of GS1 serial numbers. */
export const GS1_CHARACTERS: Alphabet = {
  pattern: /^[!"%-?A-Z_a-z]*$/,
  description: `0-9 A-Z a-z ! " % & ' ( ) * + , - . / : ; < = > ? _`,
};

export const CPI_REFERENCE: Alphabet = { pattern: /^[0-9A-Z#/-]*$/, description: '0-9 A-Z - / #' };
export const ADI_PART: Alphabet = { pattern: /^[0-9A-Z/-]*$/, description: '0-9 A-Z - /' };
export const ADI_SERIAL: Alphabet = {
  pattern: /^#?[0-9A-Z/-]+$/,
  description: '0-9 A-Z - /, of which the first may be #',
};

const CAGE_CHARACTERS = 6;

/** The 6-bit code of a character is the low six bits of its ASCII code. */
export function writeCharacters(text: string, width: number): string {
  return Array.from(text, (character) => toBits(character.charCodeAt(0) % 2 ** width, width)).join('');
}

export function fromSixBits(code: number): number {
  return code < 0x20 ? code + 0x40 : code;
}

/** 7-bit ASCII, padded with zeros to a fixed size. */
export function sevenBitText(bits: number, maxLength = bits / 7): Coding {
  return {
    rule: `1 to ${maxLength} characters from ${GS1_CHARACTERS.description}`,
    ordered: false,
    accepts: (value) => value !== '' && value.length <= maxLength && GS1_CHARACTERS.pattern.test(value),
    write: (value) => writeCharacters(value, 7).padEnd(bits, '0'),
    read: (reader) => {
      // Bits left over after the last whole character are padding too, and must be zero like the rest.
      const codes = [...reader.readCodes(Math.floor(bits / 7), 7), Number(reader.read(bits % 7))];
      const length = codes.findLastIndex((code) => code !== 0) + 1;
      return String.fromCharCode(...codes.slice(0, length));
    },
  };
}

/** 6-bit characters up to a zero. */
export function sixBitText(alphabet: Alphabet, minLength: number, maxLength: number): Coding {
  return {
    rule: `${minLength} to ${maxLength} characters from ${alphabet.description}`,
    ordered: false,
    accepts: (value) =>
      value.length >= minLength && value.length <= maxLength && alphabet.pattern.test(value),
    write: (value) => writeCharacters(`${value}\0`, 6),
    read: (reader) => {
      let value = '';
      for (let code = reader.read(6); code !== 0n; code = reader.read(6)) {
        value += String.fromCharCode(fromSixBits(Number(code)));
      }
      return value;
    },
  };
}

/** A CAGE code, stored after a space, or a DoDAAC. */
export function cageOrDodaac(characterBits: 6 | 8): Coding {
  return {
    rule: '5 or 6 digits and capital letters other than I and O',
    ordered: false,
    accepts: (value) => /^[0-9A-HJ-NP-Z]{5,6}$/.test(value),
    write: (value) => writeCharacters(value.padStart(CAGE_CHARACTERS), characterBits),
    read: (reader) => {
      const codes = reader.readCodes(CAGE_CHARACTERS, characterBits);
      const ascii = characterBits === 6 ? codes.map(fromSixBits) : codes;
      return String.fromCharCode(...ascii).replace(/^ /, '');
    },
  };
}
