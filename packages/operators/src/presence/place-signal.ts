import type { Rows } from '../keyed/storage/rows.js';
import type { Place } from '../keyed/tag-ref.js';

/** A read's weight in the mean RSSI falls to 1/e in this long. By time, as tags are read at very different rates. */
const MEMORY_MS = 2000;

/** How many numbers {@link PlaceSignal.save} writes. */
export const PLACE_COLUMNS = 3;

/** How well one place reads one tag. Its times are the tag's age. */
export class PlaceSignal implements Place {
  readonly antenna: number | undefined;
  readonly reader: string | undefined;
  /** Reads that count towards a move to this place. */
  count = 0;
  /** Reads here since the tag was last read at its own place. */
  readsInARow = 0;
  readAtMs = 0;
  /** `NaN` without RSSI. A field that only ever holds numbers is updated without allocating. */
  meanRssi = NaN;

  #weight = 0;

  constructor({ antenna, reader }: Place) {
    this.antenna = antenna;
    this.reader = reader;
  }

  /** `slowdown` is how many times longer than usual the mean remembers. */
  addRead(rssi: number | undefined, atMs: number, slowdown: number): void {
    if (rssi !== undefined) {
      this.#weight = 1 + this.#weight * Math.exp((this.readAtMs - atMs) / (MEMORY_MS * slowdown));
      const mean = Number.isNaN(this.meanRssi) ? rssi : this.meanRssi;
      this.meanRssi = mean + (rssi - mean) / this.#weight;
    }
    this.count += 1;
    this.readsInARow += 1;
    this.readAtMs = atMs;
  }

  /** Writes what matters of a tag's own place to a row. The counts matter only elsewhere, and start anew there. */
  save(rows: Rows, row: number, column: number): void {
    rows.set(row, column, this.readAtMs);
    rows.set(row, column + 1, this.meanRssi);
    rows.set(row, column + 2, this.#weight);
  }

  load(rows: Rows, row: number, column: number): void {
    this.readAtMs = rows.get(row, column);
    this.meanRssi = rows.get(row, column + 1);
    this.#weight = rows.get(row, column + 2);
    this.readsInARow = 1;
  }
}
