import type { Scheduler } from '@rxfid/operators';
import type { Unsubscribable } from 'rxjs';

const TICK_MS = 50;
/** The rate of new events is the least that was seen in this many ticks, so that one burst does not count. */
const STEADY_TICKS = 4;

/**
 * Limits how fast a backlog is sent. A broker confirms messages faster than it delivers them, and drops what passes a
 * subscriber's queue limit. Events that keep arriving are not held back: their steady rate comes on top of the limit.
 */
export class Pacer {
  /** How many messages may go now. At most one second's worth is saved up. */
  private allowance: number;
  private arrivals = 0;
  private arrivalsByTick = new Array<number>(STEADY_TICKS).fill(0);
  private timer: Unsubscribable | undefined;

  constructor(
    private readonly perSecond: number,
    private readonly scheduler: Scheduler,
    private readonly onAllowance: () => void,
  ) {
    this.allowance = perSecond;
  }

  /** Counts an event that its source has just emitted. */
  countArrival(): void {
    this.arrivals++;
  }

  /** Says whether one more message may go now, and counts it if so. */
  take(): boolean {
    this.timer ??= this.scheduler.schedule(() => this.tick(), TICK_MS);
    if (this.allowance < 1) return false;
    this.allowance--;
    return true;
  }

  stop(): void {
    this.timer?.unsubscribe();
  }

  private tick(): void {
    this.arrivalsByTick = [...this.arrivalsByTick.slice(1), this.arrivals];
    this.arrivals = 0;
    const earned = (this.perSecond * TICK_MS) / 1000;
    this.allowance = Math.min(this.perSecond, this.allowance + earned) + Math.min(...this.arrivalsByTick);
    this.timer =
      this.allowance < this.perSecond ? this.scheduler.schedule(() => this.tick(), TICK_MS) : undefined;
    this.onAllowance();
  }
}
