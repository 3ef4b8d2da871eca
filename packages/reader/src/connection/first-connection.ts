import { TransportError } from '@rxfid/transport';
import { hasCode, throwIfAborted, toError } from '../error.js';
import { monotonicNow, sleep, type Scheduler } from '../scheduler.js';
import { backoffDelayMs, type ConnectOptions } from './options.js';

/** Tries `attempt` until it works, or until `retryForMs` is up or `signal` aborts. */
export async function retryFirstConnection<Value>(
  attempt: () => Promise<Value>,
  { retryForMs = 0, onRetry, reconnect }: ConnectOptions,
  scheduler: Scheduler,
  signal: AbortSignal,
): Promise<Value> {
  const backoff = typeof reconnect === 'object' ? reconnect : {};
  const giveUpAt = monotonicNow(scheduler) + retryForMs;
  for (let retry = 1; ; retry++) {
    try {
      return await attempt();
    } catch (error) {
      const leftMs = giveUpAt - monotonicNow(scheduler);
      if (leftMs <= 0 || isPermanent(error)) throw error;
      onRetry?.({ state: 'reconnecting', attempt: retry, error: toError(error) });
      await sleep(scheduler, Math.min(Math.ceil(leftMs), backoffDelayMs(retry, backoff)), signal);
      throwIfAborted(signal);
    }
  }
}

/** Whether waiting cannot help. A port that is missing, busy or not yet permitted may all be a matter of time. */
function isPermanent(error: unknown): boolean {
  if (!(error instanceof TransportError)) return hasCode(error, 'aborted', 'closed');
  return ['invalid-option', 'unsupported', 'not-a-serial-port'].includes(error.code);
}
