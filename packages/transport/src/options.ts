import { TransportError } from './transport-error.js';

const DEFAULT_BAUD_RATE = 115_200;
const MAX_BAUD_RATE = 2 ** 31 - 1;

/** The error for an option that has the wrong type or value. */
export function invalidOption(name: string, expected: string, value: unknown): TransportError {
  const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
  return new TransportError('invalid-option', `${name} must be ${expected}, not ${shown}.`);
}

/** Throws unless `value` is a whole number from 1 to `max`. */
export function checkWholeNumber(name: string, value: number, max: number): void {
  if (!Number.isInteger(value) || value < 1 || value > max) {
    throw invalidOption(name, `a whole number from 1 to ${max}`, value);
  }
}

/** Throws unless `value` is text that can name a port, host or file. */
export function checkName(name: string, value: string): void {
  // Native code would silently cut the name at a NUL.
  if (typeof value !== 'string' || value.trim() === '' || value.includes('\0')) {
    throw invalidOption(name, 'a non-empty string with no NUL in it', value);
  }
}

/** The checked baud rate, or the reader's default. */
export function baudRateOf({ baudRate = DEFAULT_BAUD_RATE }: { readonly baudRate?: number }): number {
  checkWholeNumber('baudRate', baudRate, MAX_BAUD_RATE);
  return baudRate;
}
