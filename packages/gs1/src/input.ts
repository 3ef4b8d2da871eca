import { Gs1Error, quote, type Gs1ErrorCode } from './error.js';

/** Several times the longest EPC in any notation. */
const MAX_INPUT_CHARACTERS = 1024;

/** Why a value cannot be an identifier of any kind, if it cannot. */
export function inputProblem(input: unknown): string | undefined {
  if (typeof input !== 'string') {
    return `Expected text but got ${quote(input)}. Pass a string: a number loses digits.`;
  }
  if (input.length > MAX_INPUT_CHARACTERS) {
    return `${quote(input)} is over ${MAX_INPUT_CHARACTERS} characters long. Give one identifier at a time.`;
  }
  return undefined;
}

/** The input without the space around it, or an error with the given code. */
export function trimInput(input: string, code: Gs1ErrorCode): string {
  const problem = inputProblem(input);
  if (problem !== undefined) throw new Gs1Error(code, problem);
  return input.trim();
}
