import { CellError } from './problems.js';

const REMEDY = 'Format the column as text and enter it again';

/**
 * Refuses what a spreadsheet has spoilt. It takes hex that has no letters, or only an E, for a number, and then drops
 * the leading zeros and keeps 15 digits.
 *
 * @param expectedDigits - Bare digits that are fewer than this have lost zeros.
 */
export function refuseNumber(subject: string, cell: string, expectedDigits = 0): void {
  if (/^\d+([.,]\d+)?E[+-]\d+$|^\d+[.,][\d.,]*\d(E\d+)?$|^\d+[.,]\d(E\d+)?$/i.test(cell))
    throw new CellError(`${subject} was turned into a number by a spreadsheet. ${REMEDY}.`);
  if (!/^[1-9]\d*$|^0$/.test(cell)) return;

  const advice = `${REMEDY}. If it is right as it is, put 0x before it.`;
  if (cell.length < expectedDigits) {
    const length = `${subject} has ${cell.length} digits, not ${expectedDigits}`;
    throw new CellError(`${length}: a spreadsheet may have dropped its leading zeros. ${advice}`);
  }
  if (/^\d{15}0{4,}$/.test(cell))
    throw new CellError(`${subject} looks rounded to 15 digits by a spreadsheet. ${advice}`);
}
