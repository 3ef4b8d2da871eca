/** What a {@link DueQueue} holds. */
export interface Queued {
  /** Decides between items that are due at the same time: the lower goes first. */
  readonly order: number;
  /** Where the item is in the queue. Only the queue writes it. */
  slot: number;
}

/** Four children to a node halve the depth, and their times share a cache line. */
const FAN_OUT = 4;

/** Items by the time that they are due: a heap in which any item can be moved or removed. */
export class DueQueue<Item extends Queued> {
  readonly #items: Item[] = [];
  /** Kept apart from the items, so that comparing times touches no object. */
  readonly #times: number[] = [];

  get first(): Item | undefined {
    return this.#items[0];
  }

  /** When the first item is due, or `Infinity`. */
  get firstTime(): number {
    return this.#times.length > 0 ? this.#times[0]! : Infinity;
  }

  timeOf(item: Item): number {
    return this.#times[item.slot]!;
  }

  add(item: Item, time: number): void {
    this.#settle(item, time, this.#items.length);
  }

  move(item: Item, time: number): void {
    this.#settle(item, time, item.slot);
  }

  remove(item: Item): void {
    const last = this.#items.pop()!;
    const lastTime = this.#times.pop()!;
    if (last !== item) this.#settle(last, lastTime, item.slot);
  }

  /** Puts an item where it belongs, starting from a slot that is free to overwrite. */
  #settle(item: Item, time: number, from: number): void {
    let slot = from;
    while (slot > 0) {
      const parent = Math.floor((slot - 1) / FAN_OUT);
      if (this.#precedes(parent, item, time)) break;
      this.#put(this.#items[parent]!, this.#times[parent]!, slot);
      slot = parent;
    }
    while (slot >= from && slot * FAN_OUT + 1 < this.#items.length) {
      const child = this.#firstChild(slot);
      if (!this.#precedes(child, item, time)) break;
      this.#put(this.#items[child]!, this.#times[child]!, slot);
      slot = child;
    }
    this.#put(item, time, slot);
  }

  #firstChild(slot: number): number {
    let first = slot * FAN_OUT + 1;
    const end = Math.min(first + FAN_OUT, this.#items.length);
    for (let child = first + 1; child < end; child++) {
      if (this.#precedes(child, this.#items[first]!, this.#times[first]!)) first = child;
    }
    return first;
  }

  #precedes(slot: number, item: Item, time: number): boolean {
    const slotTime = this.#times[slot]!;
    return slotTime < time || (slotTime === time && this.#items[slot]!.order < item.order);
  }

  #put(item: Item, time: number, slot: number): void {
    this.#items[slot] = item;
    this.#times[slot] = time;
    item.slot = slot;
  }
}
