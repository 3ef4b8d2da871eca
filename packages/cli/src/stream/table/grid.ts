import type { Column } from './columns.js';
import { shortened, type Paint } from './style.js';
import type { Row } from './tag-rows.js';

const GAP = '  ';

interface Sized {
  readonly column: Column;
  readonly fullWidth: number;
  width: number;
}

export interface GridOptions {
  readonly width: number;
  readonly paint: Paint;
  /** Whether a row is shown faint. */
  readonly isFaded: (row: Row) => boolean;
}

/** The heading and a line for each row. None is wider than `width`. */
export function gridLines(columns: readonly Column[], rows: readonly Row[], options: GridOptions): string[] {
  const { width, paint, isFaded } = options;
  const sized = sizeColumns(columns, rows, width);
  const heading = sized.map((one) => padded(one.column.heading, one)).join(GAP);

  const lineOf = (row: Row): string => {
    const cells = sized.map((one) => padded(one.column.text(row, one.width), one));
    if (isFaded(row)) return paint('dim', cells.join(GAP).trimEnd());
    const looks = sized.map(({ column }) => column.look?.(row));
    return cells
      .map((cell, index) => paint(looks[index], cell))
      .join(GAP)
      .trimEnd();
  };
  return [paint('bold', heading.trimEnd()), ...rows.map(lineOf)];
}

function padded(text: string, { column, width }: Sized): string {
  const cell = shortened(text, width);
  return column.isNumber ? cell.padStart(width) : cell.padEnd(width);
}

/** Keeps the most important columns that fit at their narrowest, and then widens them in the same order. */
function sizeColumns(columns: readonly Column[], rows: readonly Row[], width: number): Sized[] {
  const sized = columns.map((column) => {
    const least = Math.max(column.heading.length, column.steadyWidth ?? 0);
    const fullWidth = rows.reduce((most, row) => Math.max(most, column.text(row, Infinity).length), least);
    return { column, fullWidth, width: Math.min(fullWidth, column.minWidth ?? Infinity, width) };
  });

  const kept = new Set<Sized>();
  let room = width + GAP.length;
  for (const one of sized.toSorted((a, b) => b.column.priority - a.column.priority)) {
    if (one.width + GAP.length > room) continue;
    kept.add(one);
    room -= one.width + GAP.length;
  }
  for (const one of kept) {
    const extra = Math.min(room, one.fullWidth - one.width);
    one.width += extra;
    room -= extra;
  }
  return sized.filter((one) => kept.has(one));
}
