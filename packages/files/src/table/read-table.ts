import { decodeText, readLines } from '@rxfid/text';
import { FileError } from '../error.js';
import type { Headed, HeaderNames } from './columns.js';
import { CsvReader, MAX_ROW_LENGTH } from './csv.js';
import { ONE_COLUMN, type Layout } from './layout.js';
import type { Row } from './rows.js';
import { chunksOf, concat, isWorkbook, MAX_TABLE_BYTES, wholeFile, type FileSource } from './source.js';

export interface TableOptions {
  readonly name: string;
  /** The header is the row that has one of these. */
  readonly keyNames: HeaderNames;
}

/** Some or all of the rows of a table. */
export interface Table extends Headed, Layout {
  readonly rows: readonly Row[];
  readonly warnings: readonly string[];
  /** The file is in some code page, so letters outside ASCII may have been read wrongly. */
  readonly isEncodingGuessed?: boolean;
}

/** Reads a whole table: CSV with any separator and in any encoding, a bare list, or an .xlsx workbook. */
export async function readTable(source: FileSource, options: TableOptions, maxRows: number): Promise<Table> {
  const { name } = options;
  const bytes = await wholeFile(source, name, MAX_TABLE_BYTES);
  let isEncodingGuessed = false;
  const parts = isWorkbook(bytes, name)
    ? [await workbookTable(bytes, options)]
    : csvParts([decodeText(bytes, () => (isEncodingGuessed = true))], options);

  let table: Table = { name, ...ONE_COLUMN, rows: [], warnings: [] };
  const rows: Row[] = [];
  for await (table of parts) {
    if (rows.length + table.rows.length > maxRows)
      throw new FileError('too-large', `${name} has more than the limit of ${maxRows} rows. Split it.`);
    for (const row of table.rows) rows.push(row);
  }
  return { ...table, rows, isEncodingGuessed };
}

/** Reads a table in parts as its bytes arrive, so that text of any length takes bounded memory. */
export async function* streamTable(source: FileSource, options: TableOptions): AsyncGenerator<Table> {
  const chunks = chunksOf(source);
  let start: Uint8Array = new Uint8Array();
  while (start.length < 4 && !start.includes(0x0a)) {
    const next = await chunks.next();
    if (next.done) break;
    start = concat([start, next.value]);
  }
  async function* all(): AsyncGenerator<Uint8Array> {
    yield start;
    yield* chunks;
  }
  try {
    if (!isWorkbook(start, options.name)) yield* csvParts(all(), options);
    else yield await workbookTable(await wholeFile(all(), options.name, MAX_TABLE_BYTES), options);
  } finally {
    await chunks.return(undefined);
  }
}

async function* csvParts(
  chunks: AsyncIterable<Uint8Array> | readonly string[],
  { name, keyNames }: TableOptions,
): AsyncGenerator<Table> {
  const reader = new CsvReader(name, keyNames);
  const part = (rows: Row[]): Table => ({ name, ...(reader.layout ?? ONE_COLUMN), rows, warnings: [] });
  for await (const lines of readLines(chunks, MAX_ROW_LENGTH)) {
    const rows = reader.read(lines, false);
    if (rows.length > 0) yield part(rows);
  }
  yield part(reader.read([], true));
}

async function workbookTable(bytes: Uint8Array, { name, keyNames }: TableOptions): Promise<Table> {
  const { readWorkbook } = await import('../xlsx/reader.js');
  return { name, ...(await readWorkbook(bytes, name, keyNames)) };
}
