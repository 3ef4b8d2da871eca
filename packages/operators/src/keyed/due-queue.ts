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
  readonly #heap: Item[] = [];

  get first(): Item | undefined {
    return this.#heap[0];
  }

  add(item: Item): void {
    this.#settle(item, this.#heap.push(item) - 1);
  }

  move(item: Item, dueAt: number): void {
    item.dueAt = dueAt;
    this.#settle(item, item.position);
  }

  remove(item: Item): void {
    const last = this.#heap.at(-1)!;
    // Unlike `pop`, this lets the engine shrink the array.
    this.#heap.length -= 1;
    if (last !== item) this.#settle(last, item.position);
  }

  /** Puts an item where it belongs, starting from a position that is free to overwrite. */
  #settle(item: Item, from: number): void {
    const heap = this.#heap;
    let position = from;
    while (position > 0 && precedes(item, heap[(position - 1) >> 1]!)) {
      position = this.#put(heap[(position - 1) >> 1]!, position);
    }
    for (let left = 2 * position + 1; left < heap.length; left = 2 * position + 1) {
      const child = heap[left + 1 < heap.length && precedes(heap[left + 1]!, heap[left]!) ? left + 1 : left]!;
      if (!precedes(child, item)) break;
      position = this.#put(child, position);
    }
    this.#put(item, position);
  }

  /** Gives the position that the item had before. */
  #put(item: Item, position: number): number {
    const former = item.position;
    this.#heap[position] = item;
    item.position = position;
    return former;
  }
}

function precedes(one: Due, other: Due): boolean {
  return one.dueAt < other.dueAt || (one.dueAt === other.dueAt && one.order < other.order);
}
