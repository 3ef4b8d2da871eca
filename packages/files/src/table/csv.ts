import { CsvError, parse } from 'csv-parse/browser/esm/sync';
import { looksLikeEpc, looksLikeIdentifier, mayHoldPunctuation } from '../cells/looks.js';
import { FileError } from '../error.js';
import type { HeaderNames } from './columns.js';
import { bestFit, fitBareList, fitHeader, ONE_COLUMN, TOP_ROWS, type Fit, type Layout } from './layout.js';
import { cleanCell, toRow, type Row } from './rows.js';

/** With one column, any would do. A tab comes first, as it splits neither a decimal comma nor a serial. */
const SEPARATORS = ['\t', ';', ',', '|'];
/** Room for 4,096 words of user data with spaces between their bytes. */
export const MAX_ROW_LENGTH = 65_536;
const MAX_LINES_A_ROW = 100;

/** Turns the lines of a CSV file or a bare list into rows, as they arrive. */
export class CsvReader {
  /** It is known once the first rows have been seen. */
  layout: Layout | undefined;

  private separator = '\t';
  /** The first lines, until the layout is known. */
  private top: string[] = [];
  /** The lines of a row in which a quote is still open. */
  private open: string[] = [];
  private rowNumber = 1;

  constructor(
    private readonly name: string,
    private readonly keyNames: HeaderNames,
  ) {}

  /** Takes more lines, and gives the rows that they complete. */
  read(lines: readonly string[], isEnd: boolean): Row[] {
    let ready = lines;
    if (this.layout === undefined) {
      ready = this.top = this.top.concat(lines);
      this.layout = this.findLayout(isEnd || ready.length >= TOP_ROWS);
      if (this.layout === undefined) return [];
      this.top = [];
    }
    const { layout } = this;
    const rows = ready.flatMap((line) => this.readLine(line, layout) ?? []);
    if (isEnd && this.open.length > 0) throw this.badQuote('is never closed');
    return rows;
  }

  /** It decides at the first identifier, so that a program at the other end of a pipe gets its answer. */
  private findLayout(mustDecide: boolean): Layout | undefined {
    let room = MAX_ROW_LENGTH;
    const lines = this.top
      .slice(0, 2 * TOP_ROWS)
      .filter((line, at) => (room -= line.length) >= 0 || at === 0);
    const readings = SEPARATORS.map((separator) => ({ separator, top: topRecords(lines, separator) }));
    const fitsBy = (
      fit: (top: string[][]) => Fit | undefined,
      among = readings,
    ): (Fit & { separator: string })[] =>
      among.flatMap(({ separator, top }) => {
        const found = fit(top);
        return found ? [{ ...found, separator }] : [];
      });
    const headed = bestFit(fitsBy((top) => fitHeader(top, this.keyNames)));
    // With no header to show the columns, a comma in a serial must not cut it short.
    const hasSerials = lines.map(cleanCell).some(mayHoldPunctuation);
    const safe = readings.filter(({ separator }) => !hasSerials || !/[,;]/.test(separator));
    const bare = bestFit(fitsBy(fitBareList, safe));
    if (!bare && !mustDecide) return undefined;

    const best = headed ?? bare;
    this.separator = best?.separator ?? '\t';
    return best?.layout ?? ONE_COLUMN;
  }

  private readLine(line: string, layout: Layout): Row | undefined {
    if (line === '' && this.open.length === 0) return void this.rowNumber++;
    if (line.length > MAX_ROW_LENGTH && this.open.length === 0) {
      const problem = `It is longer than the limit of ${MAX_ROW_LENGTH} characters.`;
      return { number: this.rowNumber++, cells: [], problem };
    }
    const lines = [...this.open, line];
    const isStillOpen = this.open.length > 0 && !line.replaceAll('""', '').includes('"');
    const cells = isStillOpen ? undefined : splitRecord(lines.join('\n'), this.separator);
    this.open = cells ? [] : lines;
    if (lines.length > MAX_LINES_A_ROW) throw this.badQuote(`is not closed within ${MAX_LINES_A_ROW} lines`);
    if (this.open.reduce((sum, { length }) => sum + length, 0) > MAX_ROW_LENGTH)
      throw this.badQuote(`is not closed within ${MAX_ROW_LENGTH} characters`);
    if (cells === undefined) return undefined;
    // A true row of several lines has its identifier on only one of them, though not always the first.
    if (lines.length > 1 && lines.filter((each) => this.looksLikeRow(each, layout)).length > 1)
      throw this.badQuote('is closed only in a later row, and would swallow the rows between');
    const row = toRow(cells, this.rowNumber++, layout);
    return row && !line.includes('"') ? { ...row, isUnquoted: true } : row;
  }

  /** Whether a line, read without its quotes, has an identifier just where a row would. */
  private looksLikeRow(line: string, { keyColumn, headers }: Layout): boolean {
    const cells = line.split(this.separator).map((cell) => cleanCell(cell.replaceAll('"', '')));
    const key = cells[keyColumn] ?? '';
    const isFull = cells.length >= Math.max(2, headers.length);
    return isFull ? looksLikeIdentifier(key) : looksLikeEpc(key) && !/^https?:/i.test(key);
  }

  private badQuote(fate: string): FileError {
    return new FileError(
      'bad-table',
      `${this.name} is not valid CSV from row ${this.rowNumber} on: a quote (") there ${fate}. ` +
        'Remove the quote, or write it twice inside a quoted cell.',
    );
  }
}

/** The cells of one record, or nothing while a quote is open. */
function splitRecord(text: string, separator: string): string[] | undefined {
  // Most records need no parser, and are split several times as fast without it.
  const pieces = text.split(separator);
  if (pieces.every((piece) => /^[^"]*$|^"[^"]*"$/.test(piece)))
    return pieces.map((piece) => cleanCell(piece.replaceAll('"', '')));
  try {
    // The parser's own trimming would take a leading tab for a space, and refuses a space after a closing quote.
    const tight = text.replace(
      new RegExp(`(?<=")[ ]+(?=[${separator}]|$)|(?<=^|[${separator}])[ \uFEFF]+(?=")`, 'g'),
      '',
    );
    const options = { delimiter: separator, record_delimiter: '\r', relax_quotes: true };
    return (parse(tight, options)[0] ?? []).map(cleanCell);
  } catch (error) {
    if (error instanceof CsvError) return undefined;
    throw error;
  }
}

function topRecords(lines: readonly string[], separator: string): string[][] {
  const records: string[][] = [];
  let open = '';
  for (const line of lines) {
    const cells = splitRecord(open + line, separator);
    open = cells ? '' : `${open}${line}\n`;
    if (cells) records.push(cells);
  }
  return records;
}
