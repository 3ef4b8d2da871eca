import { strToU8, Zip, ZipDeflate } from 'fflate';
import { FileError } from '../error.js';
import { concat } from '../table/source.js';
import { otherParts, rowXml, SHEET_END, sheetPath, sheetStart, type Cell } from './parts.js';

/** What spreadsheets allow, and what a zip file can address, with room to spare for its end. */
const LIMITS = { sheetRows: 1_048_576, sheetLength: 2 ** 30, fileBytes: 2 ** 32 - 2 ** 24 };
const BATCH_LENGTH = 64 * 1024;

/** Packs rows into a workbook as they come. The libraries that write workbooks hold all the rows until the end. */
export class WorkbookStream {
  private ready: Uint8Array[] = [];
  private fileBytes = 0;
  private readonly zip = new Zip((error, bytes) => {
    if (error) throw error;
    this.ready.push(bytes);
    this.fileBytes += bytes.length;
  });

  private header: readonly Cell[] | undefined;
  private sheet: { readonly file: ZipDeflate; rows: number; length: number; batch: string } | undefined;
  private sheetCount = 0;

  constructor(private readonly limits = LIMITS) {}

  row(cells: readonly Cell[]): Uint8Array {
    if (this.fileBytes > this.limits.fileBytes)
      throw new FileError('too-large', 'The workbook is full, at 4 GiB. Use CSV or NDJSON for more.');
    if (this.header === undefined) {
      this.header = cells;
      return this.take();
    }
    const sheet = (this.sheet ??= this.startSheet(cells));
    const xml = rowXml(cells, ++sheet.rows);
    sheet.batch += xml;
    sheet.length += xml.length;
    if (sheet.rows >= this.limits.sheetRows || sheet.length >= this.limits.sheetLength) this.endSheet();
    else if (sheet.batch.length >= BATCH_LENGTH) {
      sheet.file.push(strToU8(sheet.batch));
      sheet.batch = '';
    }
    return this.take();
  }

  end(): Uint8Array {
    if (this.sheetCount === 0) this.sheet = this.startSheet([]);
    this.endSheet();
    for (const [path, xml] of otherParts(this.sheetCount)) this.addFile(path).push(strToU8(xml), true);
    this.zip.end();
    return this.take();
  }

  private startSheet(firstRow: readonly Cell[]): NonNullable<WorkbookStream['sheet']> {
    const file = this.addFile(sheetPath(++this.sheetCount));
    return { file, rows: 1, length: 0, batch: sheetStart(this.header ?? [], firstRow) };
  }

  private endSheet(): void {
    this.sheet?.file.push(strToU8(this.sheet.batch + SHEET_END), true);
    this.sheet = undefined;
  }

  private addFile(path: string): ZipDeflate {
    const file = new ZipDeflate(path, { level: 3 });
    // With a fixed date, the same rows give the same bytes.
    file.mtime = new Date(2000, 0, 1);
    this.zip.add(file);
    return file;
  }

  private take(): Uint8Array {
    return concat(this.ready.splice(0));
  }
}
