import { Gs1Error, quote } from '../error.js';

export const GTIN_DIGITS = 14;

/** GS1's modulo 10 check digit: weights of 3 and 1 alternate from the right. */
export function checkDigit(digits: string): string {
  const sum = [...digits].reverse().reduce((total, digit, index) => {
    return total + Number(digit) * (index % 2 === 0 ? 3 : 1);
  }, 0);
  return String((10 - (sum % 10)) % 10);
}

/** Throws unless the last digit is the check digit of the others. */
export function verifyCheckDigit(digits: string): void {
  const expected = checkDigit(digits.slice(0, -1));
  if (digits.endsWith(expected)) return;
  throw new Gs1Error(
    'invalid-key',
    `The check digit of ${digits} should be ${expected}. Look for a mistyped or missing digit.`,
  );
}

/** A GTIN of any length, verified, in 14 digits. */
export function parseGtin(text: string): string {
  if (!/^(\d{8}|\d{12,14})$/.test(text)) {
    throw new Gs1Error(
      'invalid-key',
      `${quote(text)} is not a GTIN, which has 8, 12, 13 or 14 digits. Keep its leading zeros and its check digit.`,
    );
  }
  verifyCheckDigit(text);
  return text.padStart(GTIN_DIGITS, '0');
}
