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

/** Counts the holds on a run, each of which is released once. */
export class Pauses {
  private holds = 0;

  constructor(private readonly onChange: () => void) {}

  get isPaused(): boolean {
    return this.holds > 0;
  }

  hold(): () => void {
    let isHeld = true;
    if (++this.holds === 1) this.onChange();
    return () => {
      if (!isHeld) return;
      isHeld = false;
      if (--this.holds === 0) this.onChange();
    };
  }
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
