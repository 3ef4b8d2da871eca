import { StreamError } from '../error.js';

/** What an option may be. */
export interface Rule {
  /** Completes the sentence "x must be ...". */
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
  readonly required?: true;
}

/** One rule for each option, so that a new option cannot go unchecked. */
export type Rules<Options> = { readonly [Field in keyof Options]-?: Rule };

const isFiniteNumber = (value: unknown): value is number => Number.isFinite(value);

export const finite: Rule = { expected: 'a number', accepts: isFiniteNumber };

export const positive: Rule = {
  expected: 'a number above 0',
  accepts: (value) => isFiniteNumber(value) && value > 0,
};

export const callback: Rule = { expected: 'a function', accepts: (value) => typeof value === 'function' };

export function atLeast(min: number): Rule {
  return { expected: `a number, ${min} or more`, accepts: (value) => isFiniteNumber(value) && value >= min };
}

export function wholeNumber(min: number, max: number): Rule {
  return {
    expected: `a whole number from ${min} to ${max}`,
    accepts: (value) => isFiniteNumber(value) && Number.isInteger(value) && value >= min && value <= max,
  };
}

export function oneOf(...choices: readonly unknown[]): Rule {
  return { expected: choices.map(describe).join(' or '), accepts: (value) => choices.includes(value) };
}

export function required(rule: Rule): Rule {
  return { ...rule, required: true };
}

/** The error for an option that an operator cannot use. */
export function invalidOption(operator: string, problem: string): StreamError {
  return new StreamError('invalid-option', `Cannot make ${operator}(): ${problem}.`);
}

/** Throws unless one argument keeps its rule. */
export function checkOption(operator: string, field: string, value: unknown, rule: Rule): void {
  if (value === undefined ? rule.required : !rule.accepts(value)) {
    throw invalidOption(operator, `${field} must be ${rule.expected}, but is ${describe(value)}`);
  }
}

/** Throws unless every option is known and keeps its rule. A misspelt one would otherwise do nothing. */
export function checkOptions<Options extends object>(
  operator: string,
  options: Options,
  rules: Rules<Options>,
): void {
  const known = Object.keys(rules).join(', ');
  if (typeof options !== 'object' || options === null) {
    throw invalidOption(operator, `options must be an object (${known}), but is ${describe(options)}`);
  }
  const given = options as Readonly<Record<string, unknown>>;
  for (const [field, value] of Object.entries(given)) {
    if (value !== undefined && !Object.hasOwn(rules, field)) {
      throw invalidOption(operator, `there is no option ${describe(field)}. The options are ${known}`);
    }
  }
  for (const [field, rule] of Object.entries<Rule>(rules)) checkOption(operator, field, given[field], rule);
}

function describe(value: unknown): string {
  if (value === undefined) return 'missing';
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'number' || typeof value === 'boolean' || value === null) return String(value);
  return Array.isArray(value) ? 'a list' : `of type ${typeof value}`;
}
