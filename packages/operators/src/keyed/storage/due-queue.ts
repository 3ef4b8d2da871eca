import { Rows } from './rows.js';

/** Four children to a node halve the depth, and lie side by side. */
const FAN_OUT = 4;

/** What a slot of the heap holds. Of two rows with the same time, the one of lower order comes first. */
const TIME = 0;
const ORDER = 1;
const ROW = 2;

/**
 * The rows of a table by the time that they are due: a heap in which any row can be moved or removed. It holds
 * only numbers, so that keeping it in order touches no object.
 */
export class DueQueue {
  readonly #heap = new Rows(3);
  /** Each row's slot in the heap. */
  readonly #slots = new Rows(1);
  #size = 0;

  get first(): number | undefined {
    return this.#size > 0 ? this.#heap.getIndex(0, ROW) : undefined;
  }

  /** When the first row is due, or `Infinity`. */
  get firstTime(): number {
    return this.#size > 0 ? this.#heap.get(0, TIME) : Infinity;
  }

  /** Adds a row after the last. */
  add(time: number, order: number): void {
    const row = this.#size;
    this.#resize(row + 1);
    this.#settle(row, time, order, row);
  }

  move(row: number, time: number): void {
    const slot = this.#slotOf(row);
    this.#settle(row, time, this.#heap.get(slot, ORDER), slot);
  }

  /** Removes a row. The last row takes its number. */
  remove(row: number): void {
    const heap = this.#heap;
    const last = this.#size - 1;
    const hole = this.#slotOf(row);
    this.#link(this.#slotOf(last), row);

    const tailRow = heap.getIndex(last, ROW);
    const tailTime = heap.get(last, TIME);
    const tailOrder = heap.get(last, ORDER);
    this.#resize(last);
    if (hole !== last) this.#settle(tailRow, tailTime, tailOrder, hole);
  }

  /** Puts a row where it belongs, starting from a slot that is free to overwrite. */
  #settle(row: number, time: number, order: number, from: number): void {
    let slot = from;
    while (slot > 0) {
      const parent = Math.floor((slot - 1) / FAN_OUT);
      if (this.#precedes(parent, time, order)) break;
      this.#shift(parent, slot);
      slot = parent;
    }
    while (slot >= from && slot * FAN_OUT + 1 < this.#size) {
      const child = this.#firstChild(slot);
      if (!this.#precedes(child, time, order)) break;
      this.#shift(child, slot);
      slot = child;
    }
    this.#put(slot, row, time, order);
  }

  #firstChild(slot: number): number {
    const heap = this.#heap;
    let first = slot * FAN_OUT + 1;
    const end = Math.min(first + FAN_OUT, this.#size);
    for (let child = first + 1; child < end; child++) {
      if (this.#precedes(child, heap.get(first, TIME), heap.get(first, ORDER))) first = child;
    }
    return first;
  }

  #precedes(slot: number, time: number, order: number): boolean {
    const slotTime = this.#heap.get(slot, TIME);
    return slotTime < time || (slotTime === time && this.#heap.get(slot, ORDER) < order);
  }

  #shift(from: number, to: number): void {
    const heap = this.#heap;
    this.#put(to, heap.getIndex(from, ROW), heap.get(from, TIME), heap.get(from, ORDER));
  }

  #put(slot: number, row: number, time: number, order: number): void {
    this.#heap.set(slot, TIME, time);
    this.#heap.set(slot, ORDER, order);
    this.#link(slot, row);
  }

  #link(slot: number, row: number): void {
    this.#heap.set(slot, ROW, row);
    this.#slots.set(row, 0, slot);
  }

  #slotOf(row: number): number {
    return this.#slots.getIndex(row, 0);
  }

  #resize(size: number): void {
    this.#size = size;
    this.#heap.fit(size);
    this.#slots.fit(size);
  }
}
