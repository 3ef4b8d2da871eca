// Quick tests of what a cell holds, by which the header and the columns of a table are found. They check nothing.
import { isEpcNotation } from '@rxfid/gs1';

function hexDigitsIn(cell: string): number {
  const digits = cell.replace(/(^|\s)0x|[\s:-]/gi, '');
  return /^[0-9a-f]*$/i.test(digits) && !/^\d{4}-\d\d-\d\d/.test(cell) ? digits.length : 0;
}

export function looksLikeEpc(cell: string): boolean {
  return isEpcNotation(cell) || hexDigitsIn(cell) >= 16;
}

/** Also takes a GTIN and a short EPC, which could as well be some other number. */
export function looksLikeIdentifier(cell: string): boolean {
  return isEpcNotation(cell) || hexDigitsIn(cell) >= 8;
}

/** Whether a comma or a semicolon in this text may be part of it, as in a serial with letters. */
export function mayHoldPunctuation(cell: string): boolean {
  return isEpcNotation(cell) && !/^urn:epc:(raw:|tag:[a-z]+-96:)/i.test(cell);
}
