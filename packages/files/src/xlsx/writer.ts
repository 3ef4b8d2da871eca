/** Writes a workbook row by row, in constant memory. Write out the bytes that each call gives, in order. */
export interface XlsxWriter {
  /**
   * Adds a row, and gives the bytes that are ready, which are often none. The first row is the header. A string
   * becomes a text cell, which a spreadsheet neither rounds nor runs as a formula. A number stays a number.
   *
   * @throws {@link FileError} `too-large` once the workbook nears 4 GiB. `end()` still completes it.
   */
  row(cells: readonly (string | number | undefined)[]): Uint8Array;
  /** Gives the last bytes, without which the workbook does not open. */
  end(): Uint8Array;
}

/**
 * Starts an `.xlsx` workbook. When a sheet is full, at 1,048,576 rows, it goes on in another under the same header.
 *
 * @example
 * ```ts
 * import { xlsxWriter } from '@rxfid/files';
 * import { writeFile } from 'node:fs/promises';
 *
 * const sheet = await xlsxWriter();
 * const chunks = [sheet.row(['epc', 'count']), sheet.row(['303426000000000000001234', 12]), sheet.end()];
 * await writeFile('tags.xlsx', chunks);
 * ```
 */
export async function xlsxWriter(): Promise<XlsxWriter> {
  const { WorkbookStream } = await import('./workbook-stream.js');
  return new WorkbookStream();
}
