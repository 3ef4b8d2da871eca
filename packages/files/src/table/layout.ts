import { looksLikeEpc, looksLikeIdentifier } from '../cells/looks.js';
import { isNamed, type HeaderNames } from './columns.js';

/** How many rows are searched for the header. */
export const TOP_ROWS = 20;

/** Where a table's header and its identifiers are. */
export interface Layout {
  /** The header's number, as a spreadsheet counts rows. It is 0 for a bare list. */
  readonly headerRow: number;
  readonly headers: readonly string[];
  /** The column of the identifiers. */
  readonly keyColumn: number;
}

export const ONE_COLUMN: Layout = { headerRow: 0, headers: [], keyColumn: 0 };

/** A layout, and how well it fits. Scores are compared from their first number on. */
export interface Fit {
  readonly layout: Layout;
  readonly score: readonly number[];
}

/** The best of several fits. Of equals, the first wins. */
export function bestFit<Candidate extends Fit>(fits: readonly Candidate[]): Candidate | undefined {
  const compare = (a: Fit, b: Fit): number =>
    b.score.map((value, at) => value - (a.score[at] ?? 0)).find(Boolean) ?? 0;
  return fits.toSorted(compare)[0];
}

/** Finds the header: the row with the best name for the identifiers' column, and of several such the widest. */
export function fitHeader(top: readonly (readonly string[])[], keyNames: HeaderNames): Fit | undefined {
  return bestFit(
    top.slice(0, TOP_ROWS).flatMap((headers, index) => {
      // A row such as "GTIN:,80614141123458" is a note about the file.
      if (headers.some((cell) => looksLikeEpc(cell) || /^\d{12,}$/.test(cell))) return [];
      for (const [rank, name] of keyNames.entries()) {
        const keyColumn = headers.findIndex((header) => isNamed(header, name));
        const layout = { headerRow: index + 1, headers, keyColumn };
        if (keyColumn >= 0) return [{ layout, score: [-rank, headers.length] }];
      }
      return [];
    }),
  );
}

/** Finds the identifiers of a list that has no header, by the first row that holds one. */
export function fitBareList(top: readonly (readonly string[])[]): Fit | undefined {
  for (const [rank, looksRight] of [looksLikeEpc, looksLikeIdentifier].entries()) {
    const index = top.findIndex((cells) => cells.some(looksRight));
    const keyColumn = top[index]?.findIndex(looksRight);
    if (keyColumn === undefined) continue;
    return { layout: { ...ONE_COLUMN, keyColumn }, score: [-rank, -index, top[index]?.length ?? 0] };
  }
  return undefined;
}
