import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { FileError } from '../error.js';
import type { HeaderNames } from '../table/columns.js';
import {
  bestFit,
  fitBareList,
  fitHeader,
  ONE_COLUMN,
  TOP_ROWS,
  type Fit,
  type Layout,
} from '../table/layout.js';
import { cleanCell, toRow, type Row } from '../table/rows.js';

const MAX_UNPACKED_BYTES = 128 * 2 ** 20;
/** The library makes a cell for every place in the rectangle around a sheet's values. */
const MAX_CELLS = 10_000_000;

interface Sheet {
  readonly title: string;
  readonly records: string[][];
}

interface SheetTable extends Layout {
  readonly rows: Row[];
  readonly warnings: string[];
}

/** Reads the sheet that has the best header, or else the first that has an identifier. */
export async function readWorkbook(
  bytes: Uint8Array,
  name: string,
  keyNames: HeaderNames,
): Promise<SheetTable> {
  const sheets = (await sheetsOf(bytes, name)).filter(({ records }) => records.length > 0);
  const fitsBy = (fit: (top: string[][]) => Fit | undefined): (Fit & { sheet: Sheet })[] =>
    sheets.flatMap((sheet) => {
      const found = fit(sheet.records.slice(0, TOP_ROWS));
      return found ? [{ layout: found.layout, score: found.score.slice(0, 1), sheet }] : [];
    });
  const best = bestFit(fitsBy((top) => fitHeader(top, keyNames))) ?? bestFit(fitsBy(fitBareList));
  const { layout = ONE_COLUMN, sheet = sheets[0] } = best ?? {};

  const others = sheets.filter((other) => other !== sheet).map(({ title }) => `"${title}"`);
  return {
    ...layout,
    rows: sheet?.records.flatMap((cells, index) => toRow(cells, index + 1, layout) ?? []) ?? [],
    warnings:
      others.length > 0 ? [`Only the sheet "${sheet?.title}" is read, and not ${others.join(', ')}.`] : [],
  };
}

async function sheetsOf(bytes: Uint8Array, name: string): Promise<Sheet[]> {
  try {
    // A number is kept as the file spells it, so that nothing more is rounded.
    const sheets = await readXlsxFile(repack(bytes, name), { parseNumber: (text) => text });
    return sheets.map(({ sheet, data }) => ({ title: sheet, records: data.map((row) => row.map(textOf)) }));
  } catch (cause) {
    if (cause instanceof FileError) throw cause;
    const message = `${name} is damaged, or is not an .xlsx workbook. Save it again as .xlsx or CSV.`;
    throw new FileError('bad-table', message, { cause });
  }
}

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toJSON() ?? '#DATE';
  return typeof value === 'string' || typeof value === 'boolean' ? cleanCell(String(value)) : '';
}

/** Unpacks a workbook within the limits, which the library does not have, and packs it again for the library. */
function repack(bytes: Uint8Array, name: string): ArrayBuffer {
  const tooLarge = (limit: string): FileError =>
    new FileError('too-large', `${name} is past the limit of ${limit}. Save the one sheet as CSV.`);
  let unpackedBytes = 0;
  const files = unzipSync(bytes, {
    filter({ name: path, size, originalSize }) {
      if (!/\.(xml|rels)$/.test(path)) return false;
      unpackedBytes += Math.max(size, originalSize);
      if (unpackedBytes > MAX_UNPACKED_BYTES) throw tooLarge(`${MAX_UNPACKED_BYTES / 2 ** 20} MiB unpacked`);
      return true;
    },
  });

  let cells = 0;
  for (const [path, contents] of Object.entries(files)) {
    const xml = strFromU8(contents);
    if (!xml.includes('sheetData')) continue;
    cells += areaOf(xml);
    if (cells > MAX_CELLS) throw tooLarge(`${MAX_CELLS} cells, counting the empty ones between its values`);
    files[path] = strToU8(showFailedFormulas(xml));
  }
  return zipSync(files, { level: 0 }).buffer;
}

function areaOf(xml: string): number {
  let rows = 0;
  let columns = 1;
  for (const [, letters = '', digits, end] of xml.matchAll(/\sr=["']([A-Z]*)(\d+)["'][^<>]*?(\/?)>/g)) {
    rows = Math.max(rows, Number(digits));
    const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
    if (end === '') columns = Math.max(columns, column);
  }
  return rows * columns;
}

/**
 * The library reads an error such as #N/A, and a formula that was never worked out, as an empty cell. A row would then
 * lose its password in silence, so both are turned into text that no column accepts.
 */
function showFailedFormulas(xml: string): string {
  return xml
    .replace(/(<(?:\w+:)?c\s[^<>]*?\bt=["'])e(["'])/g, '$1str$2')
    .replace(
      /<c (?![^<>]*t="str")[^<>]*?\b(r="\w+")[^<>]*><f\b[^<>]*(?:\/>|>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/g,
      '<c $1 t="str"><v>#FORMULA</v></c>',
    );
}
