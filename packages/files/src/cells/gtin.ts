import { parseGtin } from '@rxfid/gs1';
import { refuseJoined } from './joined.js';
import { refuseNumber } from './number.js';
import { CellError } from './problems.js';

/** A GTIN in 14 digits. Zeros that a spreadsheet dropped from a UPC are put back, since its check digit still holds. */
export function gtinIn(written: string): string {
  // Programs that keep every number as a fraction add .0 to it.
  const cell = written.replace(/^(\d{8,14})\.0$/, '$1');
  refuseNumber('The GTIN', cell);
  // Under a barcode the digits stand in uneven groups, so spaces alone do not show two values.
  const digits = cell.replace(/[\p{Zs}-]/gu, '');
  if (!/^\d{8,14}$/.test(digits)) {
    refuseJoined('The GTIN', cell);
    throw new CellError('The GTIN must have 8, 12, 13 or 14 digits, with its check digit.');
  }
  if (/^\d{8}\d*\s/.test(cell))
    throw new CellError(
      'The GTIN has a space after it, and then more digits. Give the quantity a column of its own.',
    );
  return parseGtin(digits.padStart(14, '0'));
}

/** The identity of one item, from the cells of its GTIN and its serial. */
export function elementStringOf(gtinCell: string, serial: string): string {
  const gtin = gtinIn(gtinCell);
  if (serial === '') throw new CellError('The serial is missing.');
  if (/^(nan|n\/a|null|-?inf(inity)?)$/i.test(serial))
    throw new CellError('The serial is only a placeholder.');
  refuseNumber('The serial', serial);
  if (/\(\d{2,4}\)|\s/.test(serial))
    throw new CellError(
      'The serial has a space or a further element in it, so two cells may have run together.',
    );
  return `(01)${gtin}(21)${serial}`;
}
