import type { InventoryEvent } from '@rxfid/codec';
import type { Observable } from 'rxjs';

/** An inventory in progress. */
export interface Run {
  /** Its reads and other events. They start after the current task, and are not repeated for a late subscriber. */
  readonly events: Observable<InventoryEvent>;
  /** Sends the stop character at once. Reads that are already on the wire still arrive before `events` completes. */
  stop(): void;
  /** Stops the radio until the function that it returns is called. Several pauses can be held at once. */
  pause(): () => void;
}

/** Lets one task sleep until another has changed something. */
export class Wakeup {
  private wake: (() => void) | undefined;

  async until(condition: () => boolean): Promise<void> {
    while (!condition()) await new Promise<void>((resolve) => (this.wake = resolve));
  }

  notify(): void {
    this.wake?.();
  }
}
