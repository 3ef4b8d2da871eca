/** A clock with timers. An RxJS `SchedulerLike` is one, and so is the simulator's virtual time. */
export interface Scheduler {
  /** The time, in milliseconds since the Unix epoch. It jumps when the system's clock is set. */
  now(): number;
  /** Milliseconds from any origin, on a clock that is never set. Durations are measured on it. Default: `now()`. */
  monotonicNow?(): number;
  /** Runs `work` after `delayMs`, unless it is unsubscribed first. */
  schedule(work: () => void, delayMs: number): Timer;
}

/** Work that a {@link Scheduler} has yet to run. */
export interface Timer {
  /** Cancels the work. */
  unsubscribe(): void;
}

export const realTime: Scheduler = {
  now: () => Date.now(),
  monotonicNow: () => performance.now(),
  schedule(work, delayMs) {
    const handle = setTimeout(work, delayMs);
    return { unsubscribe: () => clearTimeout(handle) };
  },
};

/** The time to measure durations with. Only differences between its values mean anything. */
export function monotonicNow(scheduler: Scheduler): number {
  return scheduler.monotonicNow?.() ?? scheduler.now();
}

const GRACE_MS = 10;

/**
 * A timer for giving up on the reader. After the event loop was blocked, timers fire before waiting input is read, so
 * the last stretch is a timer of its own. That lets a reply that is already there arrive first.
 */
export function deadline(scheduler: Scheduler, delayMs: number, expire: () => void): Timer {
  const graceMs = Math.min(GRACE_MS, delayMs);
  let timer = scheduler.schedule(() => (timer = scheduler.schedule(expire, graceMs)), delayMs - graceMs);
  return { unsubscribe: () => timer.unsubscribe() };
}

/** Resolves after `delayMs`, or as soon as `signal` aborts. */
export function sleep(scheduler: Scheduler, delayMs: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal?.aborted) return resolve();
    const wake = (): void => {
      timer.unsubscribe();
      signal?.removeEventListener('abort', wake);
      resolve();
    };
    const timer = scheduler.schedule(wake, delayMs);
    signal?.addEventListener('abort', wake);
  });
}

/** Waits for `work` to settle either way, but no longer than `limitMs`. */
export function atMost(scheduler: Scheduler, limitMs: number, work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = scheduler.schedule(resolve, limitMs);
    const settle = (): void => {
      timer.unsubscribe();
      resolve();
    };
    work.then(settle, settle);
  });
}
