import { integer, MAX_DELAY_MS, object, callback } from '@rxfid/codec/internal';
import type { Backoff, Scheduler } from '@rxfid/reader';

const delayMs = integer(1, MAX_DELAY_MS);

export const backoffType = object({}, { initialDelayMs: delayMs, maxDelayMs: delayMs, random: callback() });

/** The wait after so many failures in a row. */
export function backoffDelayMs(failures: number, backoff: Backoff): number {
  const { initialDelayMs = 100, maxDelayMs = 5000, random = Math.random } = backoff;
  return Math.round(Math.min(maxDelayMs, initialDelayMs * 2 ** (failures - 1)) * (1 - random() / 2));
}

/** Resolves after `ms`, or as soon as `signal` aborts. */
export function sleep(scheduler: Scheduler, ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal.aborted) return resolve();
    const timer = scheduler.schedule(wake, ms);
    signal.addEventListener('abort', wake);
    function wake(): void {
      timer.unsubscribe();
      signal.removeEventListener('abort', wake);
      resolve();
    }
  });
}
