/** The last so many items, oldest first. */
export class Recent<Item> {
  /** How many were ever added. A view that has drawn this many is up to date. */
  added = 0;
  private items: Item[] = [];

  constructor(private readonly limit: number) {}

  add(item: Item): void {
    this.added++;
    // Trimming in bulk keeps an addition cheap.
    if (this.items.push(item) >= 2 * this.limit) this.items = this.list();
  }

  list(): Item[] {
    return this.items.slice(-this.limit);
  }
}
