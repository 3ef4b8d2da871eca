import { plainText } from '../plain-text.js';

/** A line of data. Whatever the reader put in it stays text. */
export function print(line: string): void {
  process.stdout.write(`${plainText(line)}\n`);
}

/** A line for the person at the terminal. */
export function tell(message: string): void {
  process.stderr.write(`${plainText(message)}\n`);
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
