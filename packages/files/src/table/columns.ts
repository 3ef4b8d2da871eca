import { FileError } from '../error.js';

/** The headers that a column may have, best first. They are matched without case, spaces and punctuation. */
export type HeaderNames = readonly RegExp[];

export const EPC_HEADERS: HeaderNames = [
  /^epc(hex)?$/,
  /^hex$/,
  /^(epc(tag)?|tag)uri$/,
  /^(tag|rfid|uhf|hex)epc(hex)?$|^epc(96|code|id|number|no|value|data|tag|memory)(hex)?$/,
  /^(rfid)?tag(id|code|data|hex)$|^rfid(tag|code|id|number)?$|^sgtin(96|198)?$/,
  /^(gs1)?(elementstring|digitallink)$|^(id|pureidentity)?uri$/,
  /^tags?$|^epcs$/,
];

export const GTIN_HEADERS: HeaderNames = [
  /^gtin(8|12|13|14)?$/,
  /^(ean|upc|jan|gtinean|eangtin|eanupc|upcean)(a|8|12|13|14|code)?$/,
  /^barcode$/,
];

export const SERIAL_HEADERS: HeaderNames = [/^serial(number|no|nr)?$/, /^sn$/];

/** A table's header. A bare list has none. */
export interface Headed {
  readonly name: string;
  readonly headers: readonly string[];
}

export function isNamed(header: string, name: RegExp): boolean {
  // Separators stay, so that a whole line that was split by the wrong one cannot pass for one header.
  return name.test(
    header
      .normalize('NFKD')
      .toLowerCase()
      .replace(/[^\p{L}\p{N},;|\t]/gu, ''),
  );
}

/** The index of the column with the best of these names. Two that are named equally well are refused. */
export function findColumn({ name: file, headers }: Headed, names: HeaderNames): number | undefined {
  for (const name of names) {
    const [first, second] = headers.flatMap((header, index) => (isNamed(header, name) ? [index] : []));
    if (first === undefined) continue;
    if (second === undefined) return first;
    const places = `columns ${columnLetter(first)} and ${columnLetter(second)}`;
    throw new FileError(
      'bad-table',
      `${file} has the column "${headers[second]}" twice, in ${places}. Remove one.`,
    );
  }
  return undefined;
}

/** Names the columns that are not among `used`: each that has a header, and each without one that is filled. */
export function unusedColumns(
  { headers }: Headed,
  rows: readonly { readonly cells: readonly string[] }[],
  used: readonly (number | undefined)[],
): string[] {
  const names = headers.map((header) => header || undefined);
  for (const { cells } of rows) {
    cells.forEach((cell, index) => {
      if (cell !== '') names[index] ??= `column ${columnLetter(index)} (no header)`;
    });
  }
  return names.flatMap((name, index) => (name === undefined || used.includes(index) ? [] : [name]));
}

/** As a spreadsheet names it: A, B, ... Z, AA. */
export function columnLetter(index: number): string {
  return (
    (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
  );
}
