/** A source of time. An RxJS `SchedulerLike` is one. */
export interface Scheduler {
  /** The current time in milliseconds. Only differences matter. */
  now(): number;
  /** Runs `work` once after `delayMs`, unless it is cancelled first. */
  schedule(
    work: () => void,
    delayMs: number,
  ): {
    /** Cancels the work. */
    unsubscribe(): void;
  };
}

/** A timer that is set for longer than this fires at once. */
export const MAX_TIMER_MS = 2 ** 31 - 1;

/** Real time, unmoved by changes to the wall clock. */
export const realTime: Scheduler = {
  now: () => performance.now(),
  schedule(work, delayMs) {
    const timer = setTimeout(work, delayMs);
    return { unsubscribe: () => clearTimeout(timer) };
  },
};
