/** A redelivery is caught if it comes within this many messages of the original. */
export const REMEMBERED_IDS = 50_000;

/** The ids of recent messages, in two generations so that forgetting costs nothing for each message. */
export class RecentIds {
  private young = new Set<string>();
  private old = new Set<string>();

  /** Notes an id, and says whether it is new. */
  admit(id: string): boolean {
    if (this.young.has(id) || this.old.has(id)) return false;
    if (this.young.size === REMEMBERED_IDS) [this.old, this.young] = [this.young, new Set()];
    this.young.add(id);
    return true;
  }
}
