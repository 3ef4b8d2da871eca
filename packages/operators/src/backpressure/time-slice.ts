import type { Scheduler } from '@rxfid/reader';
import type { Unsubscribable } from 'rxjs';

/** How long a consumer may work through a backlog before the event loop must get a turn. */
export const SLICE_MS = 10;

/**
 * Keeps a consumer that never really waits from starving the event loop, where the stop key would lie unread
 * until the backlog was gone. A consumer that waits for I/O lets the timer fire, and so is never held up.
 */
export class TimeSlice {
  private timer: Unsubscribable | undefined;
  private endsAt = 0;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly onTurn: () => void,
  ) {}

  /** Whether work may go on. If not, `onTurn` is called once it may. */
  hasTime(): boolean {
    const now = this.scheduler.now();
    if (this.timer) return now < this.endsAt;
    this.endsAt = now + SLICE_MS;
    this.timer = this.scheduler.schedule(() => {
      this.timer = undefined;
      this.onTurn();
    }, 1);
    return true;
  }

  cancel(): void {
    this.timer?.unsubscribe();
  }
}
