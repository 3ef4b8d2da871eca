import type { Scheduler } from '@rxfid/reader';

/** Longer delays overflow the platform's timers, which then fire at once. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** A timer that is this late shows that the process was stalled. */
const STALL_MS = 250;

/** An operator's one timer. It may ring early, which is cheaper than moving it for every read. */
export class Alarm {
  #timer: { unsubscribe(): void } | undefined;
  #ringsAt = Infinity;
  #streamTime = 0;
  #schedulerTime = 0;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly ring: (streamTime: number) => void,
  ) {}

  /** Notes that it is `now` in the stream, and rings no later than when it should be `dueAt`. */
  sync(now: number, dueAt: number): void {
    if (dueAt === Infinity) return this.cancel();
    const schedulerTime = this.scheduler.now();
    if (schedulerTime < this.#schedulerTime) this.cancel();
    this.#streamTime = now;
    this.#schedulerTime = schedulerTime;
    if (schedulerTime + (dueAt - now) + 1 <= this.#ringsAt) this.#start(dueAt - now, true);
  }

  /**
   * Like `sync`, for clearing out, where the exact moment does not matter. While the timer runs it saves
   * reading the scheduler's clock, and the next ring takes the last event to have only just come.
   */
  syncRoughly(now: number, dueAt: number): void {
    if (this.#timer === undefined || dueAt === Infinity) return this.sync(now, dueAt);
    this.#streamTime = now;
    this.#schedulerTime = Infinity;
  }

  cancel(): void {
    this.#timer?.unsubscribe();
    this.#timer = undefined;
    this.#ringsAt = Infinity;
  }

  #start(delayMs: number, mayYield: boolean): void {
    this.cancel();
    const wholeMs = Math.min(Math.max(Math.ceil(delayMs), 1), MAX_DELAY_MS);
    this.#ringsAt = this.scheduler.now() + wholeMs;
    this.#timer = this.scheduler.schedule(() => this.#wake(mayYield), wholeMs);
  }

  #wake(mayYield: boolean): void {
    const schedulerTime = this.scheduler.now();
    // Timers run before I/O. After a stall, the reads that piled up must be heard before anything expires.
    if (mayYield && schedulerTime - this.#ringsAt > STALL_MS) return this.#start(1, false);
    this.cancel();
    this.ring(this.#streamTime + Math.max(schedulerTime - this.#schedulerTime, 0));
  }
}
