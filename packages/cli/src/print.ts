import { plainText } from './plain-text.js';
import { clearStatus } from './status-line.js';
import { wrapFor } from './wrap.js';

/** A line of data. Whatever the reader put in it stays text. */
export function print(line: string): void {
  clearStatus();
  process.stdout.write(`${plainText(line)}\n`);
}

/** A line of a report on standard output, which a terminal gets wrapped at words. */
export function printWrapped(line: string): void {
  clearStatus();
  process.stdout.write(`${wrapFor(process.stdout, plainText(line))}\n`);
}

/** A message for the person at the terminal, wrapped at words. */
export function tell(message: string): void {
  clearStatus();
  process.stderr.write(`${wrapFor(process.stderr, plainText(message))}\n`);
}

/** Rows with their columns lined up. */
export function columns(rows: readonly (readonly string[])[], indent = '  '): string[] {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map(
    (row) =>
      indent +
      row
        .map((cell, at) => cell.padEnd(widthOf(at)))
        .join('  ')
        .trimEnd(),
  );
}
