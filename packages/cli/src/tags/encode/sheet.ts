import { CsvError, parse } from 'csv-parse/sync';

export type Column = 'epc' | 'user' | 'password' | 'killPassword' | 'lock';

/** Headers, with case, spaces and punctuation taken out. */
const HEADERS: Readonly<Record<Column, RegExp>> = {
  epc: /^(new)?epc(hex|uri|taguri)?$|^taguri$/,
  user: /^user(data|memory)?(hex)?$/,
  password: /^(access)?(password|pwd)(hex)?$/,
  killPassword: /^kill(password|pwd)(hex)?$/,
  lock: /^locks?$/,
};
const COLUMNS = Object.keys(HEADERS) as Column[];
/** With one column, any would do. A tab comes first as it does not split a decimal comma. */
const DELIMITERS = ['\t', ';', ',', '|'];
const MAX_TITLE_ROWS = 20;

export interface Row {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: { readonly [Name in Column]?: string };
  readonly hasSurplus: boolean;
}

export interface Sheet {
  readonly rows: readonly Row[];
  /** The headers that mean nothing to the station. */
  readonly ignored: readonly string[];
}

/** Reads CSV as spreadsheets save it: with any delimiter, and with titles above the header and blank rows anywhere. */
export function parseSheet(text: string, name: string): Sheet {
  const [layout] = DELIMITERS.flatMap((delimiter) => findHeader(text, delimiter) ?? []).sort(
    (a, b) => b.headers.length - a.headers.length,
  );
  if (layout === undefined)
    throw new Error(
      `${name} has no column named epc. Save it as CSV, with a header in its first ${MAX_TITLE_ROWS} rows.`,
    );

  const { delimiter, index, headers } = layout;
  const columns = headers.map(columnOf);
  const repeated = headers.find((_, at) => columns[at] !== undefined && columns.indexOf(columns[at]) !== at);
  if (repeated !== undefined) throw new Error(`${name} has the column "${repeated}" twice. Remove one.`);

  const rows = records(text, delimiter, name).flatMap((record, at): Row[] => {
    const values = record.map(cleanCell);
    if (at <= index || values.every((value) => value === '')) return [];
    const cells: { [Name in Column]?: string } = {};
    columns.forEach((column, place) => column && values[place] && (cells[column] = values[place]));
    return [{ number: at + 1, cells, hasSurplus: values.slice(headers.length).some(Boolean) }];
  });
  return { rows, ignored: headers.filter((header, at) => header !== '' && columns[at] === undefined) };
}

interface Layout {
  readonly delimiter: string;
  readonly index: number;
  readonly headers: readonly string[];
}

const READING = {
  bom: true,
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
  record_delimiter: ['\r\n', '\n', '\r'],
};

function findHeader(text: string, delimiter: string): Layout | undefined {
  const top = parse(text, { ...READING, delimiter, to: MAX_TITLE_ROWS, skip_records_with_error: true });
  const index = top.findIndex((record) => record.some((cell) => columnOf(cell) === 'epc'));
  const headers = top[index]?.map(cleanCell);
  return headers && { delimiter, index, headers };
}

function records(text: string, delimiter: string, name: string): string[][] {
  try {
    return parse(text, { ...READING, delimiter });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // Only its code is passed on, since the parser's message may quote a password.
    const row = Number(error.records) + 1;
    throw new Error(
      `${name} is not valid CSV from row ${row} on (${error.code}). Look for an unclosed quote.`,
      {
        cause: error,
      },
    );
  }
}

function columnOf(header: string): Column | undefined {
  // A whole line that was split by the wrong delimiter must not pass for one header.
  const letters = header.toLowerCase().replace(/[^\p{L}\p{N},;|\t]/gu, '');
  return COLUMNS.find((column) => HEADERS[column].test(letters.trim()));
}

/** People keep a spreadsheet off their digits with a leading apostrophe, or with ="...". */
function cleanCell(cell: string): string {
  const text = cell.replace(/\p{Cf}/gu, '').trim();
  return (/^="(.*)"$/.exec(text)?.[1] ?? text.replace(/^'/, '')).trim();
}
