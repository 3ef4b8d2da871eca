import { MAX_DELAY_MS } from '@rxfid/codec/internal';
import type { Scheduler, Timer } from '@rxfid/reader';

/** A timer that is this late shows that the process was held, or that the wall clock stepped forward. */
const STALL_MS = 250;

/** The end of a long wait has a timer of its own, so that a long stall cannot end unnoticed just as the wait does. */
const LAST_WAIT_MS = 1000;

/**
 * An operator's one timer, which moves stream time on while no event comes. It may fire early, which is cheaper than
 * moving it for every read.
 */
export class StreamTimer {
  #timer: Timer | undefined;
  /** When the timer should fire, on the scheduler's clock. */
  #firesAt = Infinity;
  #wasLate = false;
  /** What `set` was last given, and the scheduler's time at that moment. */
  #streamTime = 0;
  #dueAt = Infinity;
  #setAt = 0;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly onTime: (streamTime: number) => void,
  ) {}

  /** Notes that it is `now` in the stream, and fires no later than when it should be `dueAt`. */
  set(now: number, dueAt: number): void {
    if (dueAt === Infinity) return this.cancel();
    const setAt = this.#now();
    if (setAt < this.#setAt) this.cancel();
    this.#streamTime = now;
    this.#dueAt = dueAt;
    this.#setAt = setAt;
    this.#wasLate = false;

    const waitMs = dueAt - now > LAST_WAIT_MS ? dueAt - now - LAST_WAIT_MS : dueAt - now;
    if (setAt + waitMs + 1 > this.#firesAt) return;
    this.cancel();
    const delayMs = Math.min(Math.max(Math.ceil(waitMs), 1), MAX_DELAY_MS);
    this.#firesAt = setAt + delayMs;
    this.#timer = this.scheduler.schedule(() => this.#fire(), delayMs);
  }

  cancel(): void {
    this.#timer?.unsubscribe();
    this.#timer = undefined;
    this.#firesAt = Infinity;
  }

  #fire(): void {
    const now = this.#now();
    // Timers run before input is read, so after a stall the last wait is made again, in which the reads that piled up
    // can arrive. A timer that is late twice in a row is believed, as all of them are late in a browser's hidden tab.
    const isLate = now - this.#firesAt > STALL_MS && !this.#wasLate;
    const waitedMs = isLate
      ? Math.min(this.#firesAt - this.#setAt, this.#dueAt - LAST_WAIT_MS - this.#streamTime)
      : now - this.#setAt;
    this.cancel();
    this.onTime(this.#streamTime + Math.max(waitedMs, 0));
    this.#wasLate = isLate;
  }

  #now(): number {
    return this.scheduler.monotonicNow?.() ?? this.scheduler.now();
  }
}
