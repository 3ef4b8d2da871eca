import { Gs1Error, quote } from '../error.js';

export const GTIN_DIGITS = 14;

/** GS1's modulo 10 check digit: weights of 3 and 1 alternate from the right. */
export function checkDigit(digits: string): string {
  const sum = [...digits].reverse().reduce((total, digit, index) => {
    return total + Number(digit) * (index % 2 === 0 ? 3 : 1);
  }, 0);
  return String((10 - (sum % 10)) % 10);
}

/** Says so unless the last digit is the check digit of the others. */
export function checkDigitProblem(digits: string): string | undefined {
  const expected = checkDigit(digits.slice(0, -1));
  if (digits.endsWith(expected)) return undefined;
  return `the check digit of ${digits} should be ${expected}. Look for a mistyped or missing digit`;
}

/**
 * Checks a GTIN of 8, 12, 13 or 14 digits, and gives it in 14 digits, as a decoded EPC has it.
 *
 * @throws {@link Gs1Error} with the code `invalid-key` for another length or a wrong check digit.
 */
export function parseGtin(text: string): string {
  if (!/^(\d{8}|\d{12,14})$/.test(text)) {
    throw new Gs1Error(
      'invalid-key',
      `${quote(text)} is not a GTIN, which has 8, 12, 13 or 14 digits. Keep its leading zeros and its check digit.`,
    );
  }
  const problem = checkDigitProblem(text);
  if (problem !== undefined) throw new Gs1Error('invalid-key', `${problem.replace('the', 'The')}.`);
  return text.padStart(GTIN_DIGITS, '0');
}
