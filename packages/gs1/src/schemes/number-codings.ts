import { toBits } from './bits.js';
import type { Coding } from './coding.js';

/** A number that keeps no leading zero, so `007` would come back as another serial and is refused. */
export function integer(bits: number, maxDigits?: number): Coding {
  const bitLimit = 2n ** BigInt(bits);
  const digitLimit = maxDigits === undefined ? bitLimit : 10n ** BigInt(maxDigits);
  const limit = digitLimit < bitLimit ? digitLimit : bitLimit;
  return {
    rule: `a number from 0 to ${limit - 1n} with no leading zero`,
    ordered: true,
    accepts: (value) => /^(0|[1-9]\d*)$/.test(value) && BigInt(value) < limit,
    write: (value) => toBits(BigInt(value), bits),
    read: (reader) => reader.read(bits).toString(),
  };
}

/** A number that always has the same count of digits. That count may be zero. */
export function fixedDigits(bits: number, digits: number): Coding {
  return {
    rule: digits === 0 ? 'empty after a 12-digit company prefix' : `${digits} digit${digits > 1 ? 's' : ''}`,
    ordered: digits > 0,
    accepts: (value) => value.length === digits && /^\d*$/.test(value),
    write: (value) => toBits(BigInt(value), bits),
    read: (reader) => {
      const value = reader.read(bits);
      return value === 0n ? '0'.repeat(digits) : value.toString().padStart(digits, '0');
    },
  };
}

/** Digits whose leading zeros survive, because a 1 is stored in front of them. */
export function digitString(bits: number, maxDigits: number): Coding {
  return {
    rule: `1 to ${maxDigits} digits`,
    ordered: false,
    accepts: (value) => value.length <= maxDigits && /^\d+$/.test(value),
    write: (value) => toBits(BigInt(`1${value}`), bits),
    read: (reader) => {
      const stored = reader.read(bits).toString();
      return stored.startsWith('1') ? stored.slice(1) : '';
    },
  };
}
