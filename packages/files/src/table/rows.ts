import { looksLikeEpc } from '../cells/looks.js';
import { columnLetter, isNamed } from './columns.js';
import type { Layout } from './layout.js';

/** A row of a table that is not blank. */
export interface Row {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly string[];
  /** Why its cells cannot be trusted to be in their columns. */
  readonly problem?: string;
  /** It is a line of text with no quotes, so a wrong separator can have joined two of its cells. */
  readonly isUnquoted?: boolean;
}

/** A comment, or the code fence that comes along when a list is copied from a page. */
const REMARK = /^(#(\s|$)|```\w*$)/;
/** Under this header, bare digits are what a barcode scanner typed, and must not be taken for hex. */
const ELEMENT_STRING = /^(gs1)?elementstring$/;

/** Trims a cell. People keep a spreadsheet off their digits with a leading apostrophe, or with ="...". */
export function cleanCell(cell: string): string {
  if (/^\w*$/.test(cell)) return cell;
  const text = cell.replace(/^[\s\p{Cf}\0]+/u, '').replace(/(?<![\s\p{Cf}\0])[\s\p{Cf}\0]+$/u, '');
  const value = (/^="(.*)"$/.exec(text)?.[1] ?? text.replace(/^'/, '')).trim();
  // Invisible characters come along when digits are copied. Among other letters, they may be part of the text.
  return /^[\s!-~\p{Cf}]*$/u.test(value) ? value.replace(/\p{Cf}/gu, '') : value;
}

/** Gives a record as a row, unless it holds no data: a title, the header, a repeat of it, a remark or a blank. */
export function toRow(cells: readonly string[], number: number, layout: Layout): Row | undefined {
  const { headerRow, headers, keyColumn } = layout;
  if (number < headerRow && looksLikeEpc(cells[keyColumn] ?? '') && !/^https?:/i.test(cells[keyColumn] ?? ''))
    return { number, cells, problem: `It has an EPC, but stands above the header in row ${headerRow}.` };
  if (number <= headerRow || cells.every((cell) => cell === '')) return undefined;
  if (REMARK.test(cells[0] ?? '') && (keyColumn === 0 || !cells[keyColumn])) return undefined;
  if (headerRow === 0) return { number, cells };
  if (headers.every((header, at) => header === (cells[at] ?? ''))) return undefined;
  if (/^\d+$/.test(cells[keyColumn] ?? '') && isNamed(headers[keyColumn] ?? '', ELEMENT_STRING))
    return {
      number,
      cells,
      problem: 'An element string needs its parentheses, as in (01)80614141123458(21)1.',
    };

  const surplus = cells.findIndex((cell, at) => at >= headers.length && cell !== '');
  if (surplus < 0) return { number, cells };
  const problem =
    `It has more cells than the header: column ${columnLetter(surplus)} is filled. ` +
    'Give that column a header, or quote the value that holds the separator.';
  return { number, cells, problem };
}
