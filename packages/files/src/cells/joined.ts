import { isEpcNotation } from '@rxfid/gs1';
import type { Row } from '../table/rows.js';
import { mayHoldPunctuation } from './looks.js';
import { CellError } from './problems.js';

const SEPARATOR_NAMES: Readonly<Record<string, string>> = {
  '\t': 'a tab',
  '\n': 'a line break',
  '|': 'a vertical bar',
  ';': 'a semicolon',
  ',': 'a comma',
};
const USUAL_EPC_DIGITS = 24;
/** Nobody groups the digits of one value more coarsely than this. */
const MAX_GROUP_DIGITS = 12;

/** Says that a cell holds two values, if it does. It never quotes the cell, since one of them may be a password. */
export function joinedProblem(subject: string, cell: string): string | undefined {
  const between = separatorIn(cell);
  return (
    between &&
    `${subject} has ${between} in it, so two cells may have run together. ` +
      'Give each value a column of its own, with the same separator in every row.'
  );
}

export function refuseJoined(subject: string, cell: string): void {
  const problem = joinedProblem(subject, cell);
  if (problem !== undefined) throw new CellError(problem);
}

/** A serial or a text may hold a comma. On a line of its own and with no quotes, that could as well be a second cell. */
export function lonePunctuationProblem({ cells, isUnquoted }: Row): string | undefined {
  const separator = isUnquoted && cells.length === 1 ? /[;,]/.exec(cells[0] ?? '')?.[0] : undefined;
  return (
    separator &&
    `It has ${SEPARATOR_NAMES[separator]} in it, so it may be two cells. ` +
      'If it is one value, put it in quotes. If not, give each column a header.'
  );
}

function separatorIn(cell: string): string | undefined {
  if (/^[0-9a-f]*$/i.test(cell)) return undefined;
  const separator = (mayHoldPunctuation(cell) ? /[\t\n|]/ : /[\t\n|;,]/).exec(cell)?.[0];
  if (separator !== undefined) return SEPARATOR_NAMES[separator];
  if (isEpcNotation(cell)) return /^(urn|https?):\S*\s/i.test(cell) ? 'a space' : undefined;

  const hex = cell.replace(/(^|\s)0x/gi, '$1');
  if (/[^0-9a-f\s:-]/i.test(hex)) return undefined;
  if (isUneven(hex.trim().split(/\s+/).map(digitsIn))) return 'a space';
  const groups = hex.split(/[:-]/).map(digitsIn).filter(Boolean);
  if (groups.length < 2 || groups.every((digits) => digits <= MAX_GROUP_DIGITS)) return undefined;
  return hex.includes(':') ? 'a colon' : 'a hyphen';
}

function digitsIn(group: string): number {
  return group.replace(/[\s:-]/g, '').length;
}

/**
 * The groups of one value are short and of one length, but for the last. Those that add up to 96 bits may vary. Twelve
 * digits and a shorter group are more likely a UPC and its quantity.
 */
function isUneven(groups: readonly number[]): boolean {
  const [first = 0] = groups;
  if (groups.length < 2) return false;
  if (groups.some((digits) => digits > MAX_GROUP_DIGITS)) return true;
  if (groups.reduce((sum, digits) => sum + digits) === USUAL_EPC_DIGITS) return false;
  const mayBeShorter = (at: number): boolean => at === groups.length - 1 && first < MAX_GROUP_DIGITS;
  return groups.some((digits, at) => (mayBeShorter(at) ? digits > first : digits !== first));
}
