/** What a {@link DueQueue} holds. */
export interface Due {
  dueAt: number;
  /** Of two items that are due together, the one of lower order comes first. */
  readonly order: number;
  /** Where the item is in the queue. Only the queue uses it. */
  position: number;
}

/** Items by the time that they are due: a binary heap in which any item can be moved or removed. */
export class DueQueue<Item extends Due> {
  readonly #items: Item[] = [];
  /** Each item's `dueAt` and `order` again, side by side, since among many items every look at one is a cache miss. */
  readonly #ranks: number[] = [];

  get first(): Item | undefined {
    return this.#items[0];
  }

  add(item: Item): void {
    this.#ranks.push(item.dueAt, item.order);
    this.#settle(item, this.#items.push(item) - 1);
  }

  move(item: Item, dueAt: number): void {
    item.dueAt = dueAt;
    this.#settle(item, item.position);
  }

  remove(item: Item): void {
    const last = this.#items.at(-1)!;
    // Unlike `pop`, this lets the engine shrink the arrays.
    this.#items.length -= 1;
    this.#ranks.length -= 2;
    if (last !== item) this.#settle(last, item.position);
  }

  /** Puts an item where it belongs, starting from a position that is free to overwrite. */
  #settle(item: Item, from: number): void {
    const { dueAt, order } = item;
    const ranks = this.#ranks;
    const size = this.#items.length;
    let free = from;
    while (free > 0 && !this.#precedes((free - 1) >> 1, dueAt, order))
      free = this.#shift((free - 1) >> 1, free);
    for (let left = 2 * free + 1; left < size; left = 2 * free + 1) {
      const right = left + 1;
      const child =
        right < size && this.#precedes(right, ranks[2 * left]!, ranks[2 * left + 1]!) ? right : left;
      if (!this.#precedes(child, dueAt, order)) break;
      free = this.#shift(child, free);
    }
    this.#put(item, free, dueAt, order);
  }

  #precedes(position: number, dueAt: number, order: number): boolean {
    const ownDueAt = this.#ranks[2 * position]!;
    return ownDueAt < dueAt || (ownDueAt === dueAt && this.#ranks[2 * position + 1]! < order);
  }

  /** Gives the position that is free now. */
  #shift(from: number, to: number): number {
    this.#put(this.#items[from]!, to, this.#ranks[2 * from]!, this.#ranks[2 * from + 1]!);
    return from;
  }

  #put(item: Item, position: number, dueAt: number, order: number): void {
    this.#items[position] = item;
    this.#ranks[2 * position] = dueAt;
    this.#ranks[2 * position + 1] = order;
    item.position = position;
  }
}
