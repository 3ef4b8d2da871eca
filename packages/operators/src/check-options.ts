import { checkOrThrow, object } from '@rxfid/codec/internal';
import type * as t from 'io-ts';
import { StreamError } from './error.js';

/** An io-ts type for each option, so that a new option cannot go unchecked. */
export type OptionTypes<Options> = { readonly [Name in keyof Options]-?: t.Mixed };

/** The error for an option that an operator cannot use. `problem` is a sentence without its capital. */
export function invalidOption(operator: string, problem: string): StreamError {
  return new StreamError('invalid-option', `Cannot make ${operator}(): ${problem}`);
}

/** Throws unless one argument has its type. */
export function checkArgument(operator: string, name: string, value: unknown, type: t.Mixed): void {
  checkOrThrow(type, value, name, (problem) => invalidOption(operator, problem));
}

/**
 * Throws unless every option is known and has its type. A misspelt one would otherwise do nothing. An option that is
 * `undefined` counts as left out, whatever its name.
 */
export function checkOptions<Options extends object>(
  operator: string,
  options: Options,
  types: OptionTypes<Options>,
  requiredNames: readonly (keyof Options & string)[] = [],
): void {
  const given =
    typeof options === 'object' && options !== null
      ? Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
      : options;
  checkArgument(operator, 'options', given, object({}, types));
  for (const name of requiredNames) checkArgument(operator, name, options[name], types[name]);
}
