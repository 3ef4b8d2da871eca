import { canonicalLink, resolveEpc } from '@rxfid/gs1';
import { elementStringOf, gtinIn } from '../cells/gtin.js';
import { lonePunctuationProblem, refuseJoined } from '../cells/joined.js';
import { looksLikeIdentifier } from '../cells/looks.js';
import { refuseNumber } from '../cells/number.js';
import { CellError, RowProblems } from '../cells/problems.js';
import { FileError } from '../error.js';
import { EPC_HEADERS, findColumn, GTIN_HEADERS, SERIAL_HEADERS, unusedColumns } from '../table/columns.js';
import { readTable, type Table } from '../table/read-table.js';
import type { FileOptions, FileSource } from '../table/source.js';

const MAX_ROWS = 500_000;
const QUANTITY_HEADERS = [
  /^(expected(quantity|qty|count)?|(quantity|qty)expected)$/,
  /^(quantity|qty|menge|anzahl|quantite|cantidad|aantal)(pcs|ea|each|units)?$/,
  /^(shipped(quantity|qty)?|(quantity|qty)shipped)$/,
  /^(count|units|pieces|pcs|items)$/,
];
const TOTAL_LABEL = /^((grand )?totals?|sum|summe|gesamt|totaal):?$/i;

/** What should be there. Either part may be empty, and `checkTags` takes the two together. */
export interface ExpectedList {
  /**
   * Single tags, each once. An EPC is in upper-case hex. An identity that does not fix a tag's bits, such as an element
   * string, stays as it was written.
   */
  readonly epcs: readonly string[];
  /** Products that are listed by quantity, each once. */
  readonly products: readonly {
    /** The product's GTIN, in 14 digits. */
    readonly gtin: string;
    /** How many of its tags there should be. */
    readonly quantity: number;
  }[];
  /** What was passed over or assumed, for the user to see. */
  readonly warnings: readonly string[];
}

interface Columns {
  readonly epc?: number;
  readonly gtin?: number;
  readonly serial?: number;
  readonly quantity?: number;
}

/**
 * Reads a list of the tags that should be there: EPCs, or GTINs with quantities. It may be a bare list, CSV or `.xlsx`,
 * of up to 16 MiB and 500,000 rows.
 *
 * @throws {@link FileError} that names each wrong row.
 *
 * @example
 * ```ts
 * import { readExpectedList } from '@rxfid/files';
 *
 * const { products } = await readExpectedList('GTIN;Qty\n80614141123458;24\n');
 * console.log(products); // [{ gtin: '80614141123458', quantity: 24 }]
 * ```
 */
export async function readExpectedList(
  source: FileSource,
  { name = 'The list' }: FileOptions = {},
): Promise<ExpectedList> {
  const keyNames = [...EPC_HEADERS, ...GTIN_HEADERS];
  const table = withoutTotal(await readTable(source, { name, keyNames }, MAX_ROWS));
  if (table.rows.length === 0) throw new FileError('bad-table', `${name} has no EPC or GTIN in it.`);
  const columns = table.headerRow > 0 ? namedColumns(table) : bareColumns(table);

  const epcs = new Set<string>();
  const quantities = new Map<string, number>();
  const repeats: number[] = [];
  const problems = new RowProblems();
  for (const row of table.rows) {
    const { number, cells, problem } = row;
    problems.check(number, () => {
      if (problem !== undefined) throw new CellError(problem);
      const [epc = '', gtin = '', serial = ''] = [columns.epc, columns.gtin, columns.serial].map(
        (at) => cells[at ?? -1],
      );
      // In a bare list the two are one column. Hex comes in fours, so 13 or 14 digits are no EPC.
      const hasEpc = epc !== '' && !(columns.epc === columns.gtin && /^\d{13,14}$/.test(epc));
      if (hasEpc || (gtin !== '' && serial !== '')) {
        const tag = epcIn(hasEpc ? epc : elementStringOf(gtin, serial));
        const doubt = lonePunctuationProblem(row);
        if (doubt !== undefined) throw new CellError(doubt);
        if (epcs.has(tag)) repeats.push(number);
        epcs.add(tag);
      } else if (gtin !== '') {
        const key = gtinIn(gtin);
        const quantity = columns.quantity === undefined ? 1 : quantityIn(cells[columns.quantity] ?? '');
        quantities.set(key, (quantities.get(key) ?? 0) + quantity);
      } else throw new CellError('It has no EPC or GTIN.');
    });
  }
  const advice = table.headerRow > 0 ? '' : ' It has no header, such as epc, or gtin and quantity.';
  problems.throwIfAny(`${name} cannot be used.${advice}`);

  const hasGtins = quantities.size > 0;
  const warnings = [...table.warnings];
  const unused = unusedColumns(table, table.rows, [
    columns.epc,
    columns.gtin,
    columns.serial,
    hasGtins ? columns.quantity : -1,
  ]);
  if (unused.length > 0 && hasGtins && columns.quantity === undefined)
    warnings.push(
      `No column is named quantity, so each row counts as one tag. Not read: ${unused.join(', ')}.`,
    );
  else if (unused.length > 0 && table.headerRow === 0) warnings.push(`Passed over ${unused.join(', ')}.`);
  if (repeats.length > 0)
    warnings.push(
      `An EPC that is listed again counts once. Repeats: ${repeats.length}, from row ${repeats[0]}.`,
    );
  const products = [...quantities].map(([gtin, quantity]) => ({ gtin, quantity }));
  return { epcs: [...epcs], products, warnings };
}

/** A delivery note often ends with a sum. A product may be named Total too, but its row has an identifier. */
function withoutTotal(table: Table): Table {
  const last = table.rows.at(-1);
  if (!last?.cells.some((cell) => TOTAL_LABEL.test(cell)) || last.cells.some(looksLikeIdentifier))
    return table;
  return {
    ...table,
    rows: table.rows.slice(0, -1),
    warnings: [...table.warnings, `Passed over row ${last.number}, which is a total.`],
  };
}

function namedColumns(table: Table): Columns {
  const epc = findColumn(table, EPC_HEADERS);
  if (epc !== undefined && table.rows.every(({ cells }) => cells[epc])) return { epc };
  const [gtin, serial, quantity] = [GTIN_HEADERS, SERIAL_HEADERS, QUANTITY_HEADERS].map((names) =>
    findColumn(table, names),
  );
  // Beside a quantity of several, a "serial number" only numbers the lines.
  const namesItems = table.rows.every(
    ({ cells }) => !cells[serial ?? -1] || /^1?$/.test(cells[quantity ?? -1] ?? ''),
  );
  return { epc, gtin, serial: namesItems ? serial : undefined, quantity };
}

/** With no header, a quantity is the one other column that holds numbers. */
function bareColumns({ name, rows, keyColumn }: Table): Columns {
  const keys = rows.map(({ cells }) => cells[keyColumn] ?? '');
  const numeric = (rows[0]?.cells ?? []).flatMap((cell, at) =>
    at !== keyColumn && /^\d/.test(cell) ? [at] : [],
  );
  const hasGtin = keys.some((key) => /^\d{13,14}$/.test(key));
  const areAllNumbers = keys.every((key) => /^\d{8,14}$/.test(key));
  const unclear = (question: string): FileError =>
    new FileError('bad-table', `${name} has no header, so it is not clear ${question}.`);

  if (areAllNumbers && !hasGtin && keys.every(isGtin))
    throw unclear('whether its numbers are GTINs or short EPCs. Put gtin or epc above them');
  if (hasGtin && numeric.length > 1)
    throw unclear('which column is the quantity. Add one, with gtin and quantity');
  return { epc: hasGtin && areAllNumbers ? undefined : keyColumn, gtin: keyColumn, quantity: numeric[0] };
}

function isGtin(cell: string): boolean {
  try {
    return gtinIn(cell) !== '';
  } catch {
    return false;
  }
}

function epcIn(cell: string): string {
  refuseNumber('The EPC', cell);
  refuseJoined('The EPC', cell);
  if (!/^(urn:epc:id:|https?:|\(\d+\))/i.test(cell)) return resolveEpc(cell).epc;
  // Making its link checks an identity. These three schemes have no GS1 key, and so no link.
  if (!/^urn:epc:id:(gid|usdod|adi):/.test(cell)) canonicalLink(cell);
  return cell;
}

function quantityIn(cell: string): number {
  if (cell === '') throw new CellError('The quantity is missing.');
  if (/^\d{1,3}[.,]\d{3}$/.test(cell))
    throw new CellError(`The quantity ${cell} may be thousands or a fraction. Write it with digits alone.`);
  const whole = /^(\d{1,9}|\d{1,3}(?:[\p{Zs}'’]\d{3}){1,2})(?:[.,]0+)?$/u.exec(cell)?.[1];
  if (whole !== undefined) return Number(whole.replace(/\D/g, ''));
  if (/^\d(\.\d+)?E\+?0*[0-5]$/i.test(cell) && Number.isInteger(Number(cell))) return Number(cell);
  throw new CellError('The quantity must be a whole number, 0 or more.');
}
