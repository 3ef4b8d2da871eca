import type { InventoryEvent } from '@rxfid/codec';
import { presence } from '@rxfid/operators';
import type { Scheduler } from '@rxfid/reader';
import assert from 'node:assert/strict';
import { Subject } from 'rxjs';

/** Presence with its default options on one run's events, and the checks on what it reported. */
export class WatchedPresence {
  /** Each arrival and departure, such as `arrived BB000004`. */
  readonly changes: string[] = [];

  private readonly events = new Subject<InventoryEvent>();
  private readonly takenAway = new Set<string>();
  private error: unknown;

  constructor(scheduler: Scheduler) {
    this.events.pipe(presence({ scheduler })).subscribe({
      next: (event) => {
        if (event.type === 'arrived' || event.type === 'departed')
          this.changes.push(`${event.type} ${event.epc}`);
      },
      error: (error) => (this.error = error),
    });
  }

  take(event: InventoryEvent): void {
    this.events.next(event);
  }

  end(): void {
    this.events.complete();
  }

  expectDeparture(epc: string): void {
    this.takenAway.add(epc);
  }

  hasDeparted(epc: string): boolean {
    return this.changes.includes(`departed ${epc}`);
  }

  /** `read` is every EPC that the run read, and `still` those of them that it must have gone on reading. */
  check(read: ReadonlySet<string>, still: readonly string[]): void {
    assert.ifError(this.error);
    const changes = new Set(this.changes);
    const unannounced = [...read].filter((epc) => !changes.has(`arrived ${epc}`));
    assert.deepEqual(unannounced, [], 'every tag that is read arrives');
    const departed = still.filter((epc) => changes.has(`departed ${epc}`) && !this.takenAway.has(epc));
    assert.deepEqual(departed, [], 'a tag that lies still does not depart');
  }
}
