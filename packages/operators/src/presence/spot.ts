import type { Rows } from '../keyed/rows.js';
import type { Place } from '../keyed/tag-ref.js';

/** A read's weight in the mean RSSI falls to 1/e in this long. By time, as tags are read at very different rates. */
const MEMORY_MS = 2000;

/** How many numbers {@link Spot.save} writes. */
export const SPOT_COLUMNS = 3;

/** How one place hears one tag. Its times are the age of the tag's visit. */
export class Spot implements Place {
  readonly antenna: number | undefined;
  readonly reader: string | undefined;
  /** Reads that count towards a move to this place. */
  count = 0;
  /** Reads since the tag's own place last heard it. */
  unanswered = 0;
  heardAtMs = 0;
  /** `NaN` without RSSI. A field that only ever holds numbers is updated without allocating. */
  meanRssi = NaN;

  #weight = 0;

  constructor({ antenna, reader }: Place) {
    this.antenna = antenna;
    this.reader = reader;
  }

  hear(rssi: number | undefined, atMs: number): void {
    if (rssi !== undefined) {
      this.#weight = 1 + this.#weight * Math.exp((this.heardAtMs - atMs) / MEMORY_MS);
      const mean = Number.isNaN(this.meanRssi) ? rssi : this.meanRssi;
      this.meanRssi = mean + (rssi - mean) / this.#weight;
    }
    this.count += 1;
    this.unanswered += 1;
    this.heardAtMs = atMs;
  }

  /** Writes what matters of a tag's own place to a row. The counts matter only in a rival, and start anew there. */
  save(rows: Rows, row: number, column: number): void {
    rows.set(row, column, this.heardAtMs);
    rows.set(row, column + 1, this.meanRssi);
    rows.set(row, column + 2, this.#weight);
  }

  load(rows: Rows, row: number, column: number): void {
    this.heardAtMs = rows.get(row, column);
    this.meanRssi = rows.get(row, column + 1);
    this.#weight = rows.get(row, column + 2);
  }
}
