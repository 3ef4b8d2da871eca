/** An item's place in a {@link Fifo}. */
export interface Link<T> {
  readonly value: T;
  older: Link<T> | undefined;
  newer: Link<T> | undefined;
}

/** A first-in, first-out list in which every operation takes constant time, unlike `Array.shift`. */
export class Fifo<T> {
  size = 0;
  oldest: Link<T> | undefined;
  private newest: Link<T> | undefined;

  push(value: T): Link<T> {
    const link: Link<T> = { value, older: this.newest, newer: undefined };
    if (this.newest) this.newest.newer = link;
    else this.oldest = link;
    this.newest = link;
    this.size++;
    return link;
  }

  /** Takes the oldest item. The list must not be empty. */
  shift(): T {
    const link = this.oldest!;
    this.remove(link);
    return link.value;
  }

  remove(link: Link<T>): void {
    if (link.older) link.older.newer = link.newer;
    else this.oldest = link.newer;
    if (link.newer) link.newer.older = link.older;
    else this.newest = link.older;
    // A dead link that points at live ones would drag each of them into the old generation.
    link.older = link.newer = undefined;
    this.size--;
  }
}
