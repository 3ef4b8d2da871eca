/** The clean-ups that have not yet been seen to work. They run before anything else is done, and outlive connections. */
export class PendingCleanups<Cleanup> {
  /** Each clean-up, with how often it has failed on a link that was up. */
  private readonly failures = new Map<Cleanup, number>();
  /** While an inventory's own settings are in force, the clean-up that restores the user's. It is not due yet. */
  private deferred: Cleanup | undefined;

  get isAnyDue(): boolean {
    return this.failures.size > 0;
  }

  /** Whether the reader has any setting that is still to be restored, now or when the inventory ends. */
  get isAnyUnfinished(): boolean {
    return this.isAnyDue || this.deferred !== undefined;
  }

  /** The clean-ups that are due, oldest first. It includes any that are added while it is being iterated. */
  due(): Iterable<Cleanup> {
    return this.failures.keys();
  }

  add(cleanup: Cleanup): void {
    if (!this.failures.has(cleanup)) this.failures.set(cleanup, 0);
  }

  remove(cleanup: Cleanup): void {
    this.failures.delete(cleanup);
  }

  /** Counts a failure of a clean-up, and gives the number so far. */
  countFailure(cleanup: Cleanup): number {
    const failures = (this.failures.get(cleanup) ?? 0) + 1;
    this.failures.set(cleanup, failures);
    return failures;
  }

  /** Registers the clean-up of the inventory that is running. */
  deferForInventory(cleanup: Cleanup): void {
    this.deferred = cleanup;
  }

  /** Makes the running inventory's clean-up due now, as well as at its end, and says whether it has one. */
  suspendInventory(): boolean {
    if (this.deferred !== undefined) this.add(this.deferred);
    return this.deferred !== undefined;
  }

  endInventory(cleanup: Cleanup): void {
    this.deferred = undefined;
    this.add(cleanup);
  }
}
