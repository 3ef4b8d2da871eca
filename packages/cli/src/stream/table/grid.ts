import type { Column } from './columns.js';
import { shortened, type Paint } from './style.js';
import type { Row } from './tag-rows.js';

const GAP = '  ';
/** Columns of this priority or more get their room before those that were asked for are widened. */
const MAIN_PRIORITY = 8;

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

export interface Grid {
  /** The heading and a line for each row. None is wider than the window. */
  readonly lines: string[];
  /** What had no room, in a sentence. */
  readonly omissions: string | undefined;
}

export function layOutGrid(columns: readonly Column[], rows: readonly Row[], options: GridOptions): Grid {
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
  return {
    lines: [paint('bold', heading.trimEnd()), ...rows.map(lineOf)],
    omissions: omissions(columns, sized),
  };
}

function omissions(columns: readonly Column[], sized: readonly Sized[]): string | undefined {
  const hidden = columns.filter((column) => !sized.some((one) => one.column === column));
  const cut = sized.filter(({ width, fullWidth }) => width < fullWidth).map(({ column }) => column);
  const listed = (label: string, some: readonly Column[]): string[] => {
    const headings = some.filter(({ isDecoration }) => !isDecoration).map(({ heading }) => heading);
    return headings.length > 0 ? [`${label} ${headings.join(', ')}`] : [];
  };
  const parts = [...listed('shortened', cut), ...listed('hid', hidden)];
  return parts.length > 0 ? `Narrow window: ${parts.join('; ')}.` : undefined;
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
  const keep = (one: Sized): void => {
    if (one.width + GAP.length > room) return;
    kept.add(one);
    room -= one.width + GAP.length;
  };
  const widen = (one: Sized): void => {
    const extra = Math.min(room, one.fullWidth - one.width);
    one.width += extra;
    room -= extra;
  };

  const ranked = sized.toSorted((a, b) => b.column.priority - a.column.priority);
  ranked.filter(({ column }) => column.priority >= MAIN_PRIORITY).forEach(keep);
  [...kept].filter(({ column }) => column.isAskedFor).forEach(widen);
  ranked.filter(({ column }) => column.priority < MAIN_PRIORITY).forEach(keep);
  kept.forEach(widen);
  return sized.filter((one) => kept.has(one));
}
