/** A clock and its timers. An RxJS `SchedulerLike` is one. */
export interface Scheduler {
  /** The time in milliseconds. */
  now(): number;
  /** Milliseconds from any origin, on a clock that is never set. The scene's time follows it. Default: `now()`. */
  monotonicNow?(): number;
  /** Runs `work` once, after `delayMs`. */
  schedule(work: () => void, delayMs: number): Timer;
}

/** Work that is waiting for its time. */
export interface Timer {
  /** Cancels the work if it has not run. */
  unsubscribe(): void;
}

/** `setTimeout` fires at once when given more than this. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

export const realTime: Scheduler = {
  now: () => performance.now(),
  schedule(work, delayMs) {
    const timeout = setTimeout(work, Math.min(delayMs, MAX_TIMEOUT_MS));
    return { unsubscribe: () => clearTimeout(timeout) };
  },
};

/** The time to measure durations with. Only differences between its values mean anything. */
export function monotonicNow(scheduler: Scheduler): number {
  return scheduler.monotonicNow?.() ?? scheduler.now();
}
