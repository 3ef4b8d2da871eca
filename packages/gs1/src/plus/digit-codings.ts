// How the Tag Data Standard 2 holds digits.
import { checkDigitProblem } from '../keys/check-digit.js';
import { toBits } from '../schemes/bits.js';
import type { Coding } from '../schemes/coding.js';
import { fixedDigits } from '../schemes/number-codings.js';

/** How many bits the numbers from 0 to `max` need. */
export function bitsFor(max: bigint | number): number {
  return max > 0 ? max.toString(2).length : 0;
}

/** So many digits as one binary number, in the fewest bits that hold any such number. */
export function packedDigits(count: number): Coding {
  return fixedDigits(bitsFor(10n ** BigInt(count) - 1n), count);
}

/** So many digits in four bits each, which lets a reader's mask select them. */
export function nibbleDigits(count: number): Coding {
  return {
    rule: `${count} digits`,
    accepts: (value) => value.length === count && /^\d*$/.test(value),
    write: (value) => Array.from(value, (digit) => toBits(Number(digit), 4)).join(''),
    read: (reader) => reader.readCodes(count, 4).reduce((text, code) => text + code.toString(16), ''),
  };
}

/** As {@link nibbleDigits}, for a key that ends in a check digit. */
export function checkedDigits(count: number): Coding {
  const digits = nibbleDigits(count);
  return {
    ...digits,
    rule: `${count} digits that end in the right check digit`,
    accepts: (value) => digits.accepts(value) && checkDigitProblem(value) === undefined,
  };
}

/** A count of digits, and then that many as one binary number. */
export function countedDigits(maxCount: number, minCount = 1): Coding {
  const countBits = bitsFor(maxCount);
  return {
    rule: `${minCount} to ${maxCount} digits`,
    accepts: (value) => value.length >= minCount && value.length <= maxCount && /^\d*$/.test(value),
    write: (value) => toBits(value.length, countBits) + (value && packedDigits(value.length).write(value)),
    read: (reader) => packedDigits(Number(reader.read(countBits))).read(reader),
  };
}

/** One of a few values, held as its place in the list. */
export function oneOf(rule: string, values: readonly string[]): Coding {
  const bits = bitsFor(values.length - 1);
  return {
    rule,
    accepts: (value) => values.includes(value),
    write: (value) => toBits(values.indexOf(value), bits),
    read: (reader) => values[Number(reader.read(bits))] ?? '?',
  };
}

/** A place in a sequence, such as `1/2`, with four bits for each digit. */
export const sequence: Coding = {
  rule: 'a place and a total, such as 1/2',
  accepts: (value) => /^[1-9]\/[1-9]$/.test(value),
  write: (value) => nibbleDigits(2).write(value.replace('/', '')),
  read: (reader) => reader.readCodes(2, 4).join('/'),
};

/** A value in two parts, of which the first has a fixed number of characters. */
export function joined(firstLength: number, first: Coding, second: Coding): Coding {
  return {
    rule: `${first.rule}, then ${second.rule}`,
    accepts: (value) =>
      first.accepts(value.slice(0, firstLength)) && second.accepts(value.slice(firstLength)),
    write: (value) => first.write(value.slice(0, firstLength)) + second.write(value.slice(firstLength)),
    read: (reader) => {
      const head = first.read(reader);
      // A number that is one digit too long would otherwise pass that digit on to the second part.
      return (first.accepts(head) ? '' : '?') + head + second.read(reader);
    },
  };
}
