import { hidePasswords } from './hide-passwords.js';
import { tell } from './print.js';

export const EXIT_FAILURE = 1;
export const EXIT_USAGE = 2;

/** The command line is wrong, and nothing was attempted. */
export class UsageError extends Error {}

/** The codes by which the libraries refuse a value before they act on it. */
const USAGE_CODES: readonly unknown[] = ['invalid-argument', 'invalid-option', 'guarded'];

/** Prints a failure as a message, never as a stack trace, and sets the exit code. */
export function reportFailure(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  const isUsage =
    error instanceof UsageError || USAGE_CODES.includes((error as { code?: unknown } | null)?.code);
  hidePasswords(`rxfid: ${message}`).split('\n').forEach(tell);
  process.exitCode = isUsage ? EXIT_USAGE : EXIT_FAILURE;
}
