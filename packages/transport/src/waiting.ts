import { MAX_TIMER_MS, realTime, type Scheduler } from './scheduler.js';

/** Settles as `work` does, or resolves to `undefined` as soon as `signal` aborts. */
export function unlessAborted<T>(work: Promise<T>, signal?: AbortSignal): Promise<T | undefined> {
  if (!signal) return work;
  // A race against one long-lived promise would keep every result alive until the signal aborts.
  return new Promise((resolve, reject) => {
    const giveUp = (): void => resolve(undefined);
    if (signal.aborted) giveUp();
    signal.addEventListener('abort', giveUp, { once: true });
    work.finally(() => signal.removeEventListener('abort', giveUp)).then(resolve, reject);
  });
}

/** Waits for `delayMs`, or until `signal` aborts. */
export async function sleep(delayMs: number, signal?: AbortSignal, scheduler = realTime): Promise<void> {
  for (let leftMs = delayMs; leftMs > 0 && !signal?.aborted; leftMs -= MAX_TIMER_MS) {
    await oneTimer(Math.min(leftMs, MAX_TIMER_MS), signal, scheduler);
  }
}

function oneTimer(delayMs: number, signal: AbortSignal | undefined, scheduler: Scheduler): Promise<void> {
  return new Promise((resolve) => {
    const timer = scheduler.schedule(() => {
      signal?.removeEventListener('abort', cancel);
      resolve();
    }, delayMs);
    signal?.addEventListener('abort', cancel, { once: true });

    function cancel(): void {
      timer.unsubscribe();
      resolve();
    }
  });
}

/** Whether `work` succeeded in time. Never rejects, and leaves no timer behind. */
export async function succeedsWithin(limitMs: number, work: () => Promise<unknown>): Promise<boolean> {
  const finished = new AbortController();
  try {
    const timeUp = sleep(limitMs, finished.signal).then(() => false);
    return await Promise.race([work().then(() => true), timeUp]);
  } catch {
    return false;
  } finally {
    finished.abort();
  }
}

/**
 * Waits for an opening that cannot be cancelled. If `signal` aborts first, rejects with its reason at once and
 * closes the port whenever it does open.
 */
export async function openedUnlessAborted<Port extends { close(): Promise<void> }>(
  opening: Promise<Port>,
  signal?: AbortSignal,
): Promise<Port> {
  const port = await unlessAborted(opening, signal);
  if (port && !signal?.aborted) return port;
  opening.then((late) => late.close()).catch(() => undefined);
  throw signal?.reason;
}
