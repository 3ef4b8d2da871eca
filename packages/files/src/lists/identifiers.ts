import { elementStringOf } from '../cells/gtin.js';
import { joinedProblem, lonePunctuationProblem } from '../cells/joined.js';
import { looksLikeEpc, mayHoldPunctuation } from '../cells/looks.js';
import { EPC_HEADERS, findColumn, GTIN_HEADERS, SERIAL_HEADERS, unusedColumns } from '../table/columns.js';
import { streamTable } from '../table/read-table.js';
import type { FileOptions, FileSource } from '../table/source.js';

/** The identifier in one row of a list. */
export interface ListedIdentifier {
  /** The row's number, as a spreadsheet counts. */
  readonly row: number;
  /**
   * The cell as it was written: hex, a URI or an element string. It is not checked. Columns for a GTIN and a serial give
   * their element string. Empty if there is a `problem`.
   */
  readonly text: string;
  /** Why the row has no identifier that can be trusted, such as two cells that have run together. */
  readonly problem?: string;
}

/** How {@link readIdentifiers} reads. */
export interface IdentifierOptions extends FileOptions {
  /** Is told once of each thing that is passed over or assumed, such as a column with no header or another sheet. */
  readonly onWarning?: (message: string) => void;
}

/**
 * Reads the identifiers of a list or a table as they arrive, in batches. Text may be of any length.
 *
 * @throws {@link FileError} if it is not a table at all. A wrong row is given with its `problem`, and the rest follow.
 *
 * @example
 * ```ts
 * import { readIdentifiers } from '@rxfid/files';
 *
 * for await (const batch of readIdentifiers(process.stdin)) {
 *   for (const { row, text, problem } of batch) console.log(row, problem ?? text);
 * }
 * ```
 */
export async function* readIdentifiers(
  source: FileSource,
  { name = 'The list', onWarning }: IdentifierOptions = {},
): AsyncGenerator<ListedIdentifier[]> {
  const told = new Set<string>();
  for await (const table of streamTable(source, { name, keyNames: [...EPC_HEADERS, ...GTIN_HEADERS] })) {
    const epcColumn = findColumn(table, EPC_HEADERS);
    const column = epcColumn ?? table.keyColumn;
    const hasGtins = epcColumn === undefined && table.headerRow > 0;
    const serialColumn = hasGtins ? findColumn(table, SERIAL_HEADERS) : undefined;
    const unnamed = table.headerRow === 0 ? unusedColumns(table, table.rows, [column]) : [];
    const doubts = table.rows.flatMap((row) => {
      const doubt = mayHoldPunctuation(row.cells[0] ?? '') ? lonePunctuationProblem(row) : undefined;
      return doubt === undefined ? [] : [`A line was read as one identifier. ${doubt}`];
    });
    for (const warning of [...table.warnings, ...unnamed.map((each) => `Passed over ${each}.`), ...doubts]) {
      if (!told.has(warning)) onWarning?.(warning);
      told.add(warning);
    }
    if (table.rows.length === 0) continue;
    yield table.rows.map(({ number: row, cells, problem: rowProblem }) => {
      const text = cells[column] ?? '';
      if (hasGtins && rowProblem === undefined && !looksLikeEpc(text))
        return itemIn(row, text, cells[serialColumn ?? -1]);
      const problem = rowProblem ?? (text === '' ? 'The EPC is missing.' : cellProblem(text));
      return problem === undefined ? { row, text } : { row, text: '', problem };
    });
  }
}

function itemIn(row: number, gtin: string, serial = ''): ListedIdentifier {
  try {
    return { row, text: elementStringOf(gtin, serial) };
  } catch (error) {
    return { row, text: '', problem: (error as Error).message };
  }
}

function cellProblem(text: string): string | undefined {
  // These are one value each, and whoever parses them has a better message: a reader's line, and a rounded number.
  return /^TAG\s*=|^\d,\d+E\+\d+$|^[0-9A-F]+ \d{6} /i.test(text) ? undefined : joinedProblem('The EPC', text);
}
