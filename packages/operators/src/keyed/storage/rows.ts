const INITIAL_ROWS = 8;

/** Rows of numbers, side by side in memory. As an object's field, each fraction would be somewhere else. */
export class Rows {
  #cells: Float64Array;

  constructor(private readonly width: number) {
    this.#cells = new Float64Array(INITIAL_ROWS * width);
  }

  get(row: number, column: number): number {
    return this.#cells[row * this.width + column]!;
  }

  /** Like `get`, for a row number or the like, which the engine then need not treat as a fraction. */
  getIndex(row: number, column: number): number {
    return this.get(row, column) | 0;
  }

  set(row: number, column: number, value: number): void {
    this.#cells[row * this.width + column] = value;
  }

  swap(one: number, other: number): void {
    for (let column = 0; column < this.width; column++) {
      const value = this.get(one, column);
      this.set(one, column, this.get(other, column));
      this.set(other, column, value);
    }
  }

  /** Grows or shrinks to suit the first `count` rows, which keep their numbers. */
  fit(count: number): void {
    const capacity = this.#cells.length / this.width;
    if (count <= capacity && (count * 4 > capacity || capacity <= INITIAL_ROWS)) return;
    const cells = new Float64Array(Math.max(Math.ceil(count * 1.5), INITIAL_ROWS) * this.width);
    cells.set(this.#cells.subarray(0, count * this.width));
    this.#cells = cells;
  }
}
