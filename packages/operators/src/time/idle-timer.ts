import { MAX_DELAY_MS } from '@rxfid/codec/internal';
import type { Scheduler, Timer } from '@rxfid/reader';

/** Nothing is urgent about being idle, and a host may run a thousand of these timers. */
const MIN_TICK_MS = 5000;

/**
 * Calls `onIdle` once nothing has happened for well over `idleMs`. It counts its own ticks and reads no clock, so
 * `touch` costs next to nothing, and neither a clock step nor a held process looks like idleness.
 */
export class IdleTimer {
  #timer: Timer | undefined;
  #ticks = 0;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly idleMs: number,
    private readonly onIdle: () => void,
  ) {}

  /** Notes that something has happened. */
  touch(): void {
    this.#ticks = 0;
    if (this.#timer === undefined) this.#start();
  }

  unsubscribe(): void {
    this.#timer?.unsubscribe();
    this.#timer = undefined;
  }

  #start(): void {
    const tickMs = Math.min(Math.max(this.idleMs, MIN_TICK_MS), MAX_DELAY_MS);
    this.#timer = this.scheduler.schedule(() => {
      this.unsubscribe();
      // The first tick may come just after a touch, and the second may end a stall, before the waiting input is read.
      if ((++this.#ticks - 2) * tickMs >= this.idleMs) this.onIdle();
      else this.#start();
    }, tickMs);
  }
}
