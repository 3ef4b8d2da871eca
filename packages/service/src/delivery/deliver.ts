import { openObject, withMethod } from '@rxfid/codec/internal';
import type { Backoff, Scheduler } from '@rxfid/reader';
import { asyncScheduler, Observable } from 'rxjs';
import { backoffDelayMs, backoffType, sleep } from '../backoff.js';
import { messageOf } from '../error.js';
import type { EventLog, LogBatch, ReadOptions, StoredEvent } from '../log/event-log.js';
import { checkOption, schedulerType } from '../options.js';
import { DeliveryError, type Output } from './output.js';

/** Options of {@link deliver}. */
export interface DeliverOptions extends ReadOptions {
  /** How long to wait after a failure. Default: from 500 ms up to 30 s. */
  readonly backoff?: Backoff;
  /** The clock and timers. Default: real time. */
  readonly scheduler?: Scheduler;
}

/** What became of one attempt to send some events. */
export interface DeliveryAttempt {
  /** They were delivered, will be sent again, or were set aside. */
  readonly outcome: 'delivered' | 'failed' | 'refused';
  /** How many events it concerns. */
  readonly count: number;
  /** What went wrong. */
  readonly message?: string;
  /** How long it is until the next attempt, after a failure. */
  readonly retryInMs?: number;
}

/** The longest wait that a receiver can ask for, so that one wrong header cannot stop delivery for good. */
const MAX_RETRY_AFTER_MS = 3_600_000;

const optionsType = openObject({}, { backoff: backoffType, scheduler: schedulerType });

/**
 * Sends the log to an output from a named cursor, in order and at least once, for as long as it is subscribed to. A batch
 * that fails is sent again for ever, with growing waits. One that is refused for good is set aside, and blocks nothing.
 * Unsubscribing abandons the batch in flight, which the next run sends again. It completes when the log is closed.
 *
 * @example
 * ```ts
 * import { deliver, httpOutput } from '@rxfid/service';
 * import { openEventLog } from '@rxfid/service/node';
 *
 * const log = await openEventLog('site.db');
 * const erp = httpOutput('https://erp.example.com/events', { token: process.env.ERP_TOKEN });
 * deliver(log, 'erp', erp).subscribe(({ outcome, message }) => {
 *   if (outcome !== 'delivered') console.error(message);
 * });
 * ```
 */
export function deliver(
  log: EventLog,
  cursor: string,
  output: Output,
  options: DeliverOptions = {},
): Observable<DeliveryAttempt> {
  checkOption(withMethod('send', 'an output, such as httpOutput(url)'), output, 'The output');
  checkOption(optionsType, options, 'The options object of deliver()');
  const { backoff: given, scheduler = asyncScheduler, ...readOptions } = options;
  const { initialDelayMs = 500, maxDelayMs = 30_000, random } = given ?? {};
  const batches = log.read(cursor, readOptions);

  return new Observable((subscriber) => {
    const stop = new AbortController();
    subscriber.add(() => stop.abort());

    async function send(batch: LogBatch, events: readonly StoredEvent[]): Promise<void> {
      const count = events.length;
      for (let failures = 1; count > 0 && !stop.signal.aborted; failures++) {
        const error = await attempt(output, events, stop.signal);
        if (error === undefined) return subscriber.next({ outcome: 'delivered', count });
        if (error.code === 'too-large' && count > 1) {
          await send(batch, events.slice(0, count >> 1));
          return send(batch, events.slice(count >> 1));
        }
        const { message, details } = error;
        if (error.code !== 'try-again') return setAside(batch, details.refused ?? events, count, message);

        const retryInMs =
          details.retryAfterMs === undefined
            ? backoffDelayMs(failures, { initialDelayMs, maxDelayMs, random })
            : Math.min(Math.max(details.retryAfterMs, initialDelayMs), MAX_RETRY_AFTER_MS);
        subscriber.next({ outcome: 'failed', count, message, retryInMs });
        await sleep(scheduler, retryInMs, stop.signal);
      }
    }

    function setAside(batch: LogBatch, refused: readonly StoredEvent[], sent: number, message: string): void {
      batch.setAside(message, refused);
      if (sent > refused.length) subscriber.next({ outcome: 'delivered', count: sent - refused.length });
      subscriber.next({ outcome: 'refused', count: refused.length, message });
    }

    return batches.subscribe({
      // Once this has been unsubscribed from, acknowledging does nothing.
      next: (batch) => void send(batch, batch.events).then(() => batch.acknowledge()),
      error: (error: unknown) => subscriber.error(error),
      complete: () => subscriber.complete(),
    });
  });
}

async function attempt(
  output: Output,
  events: readonly StoredEvent[],
  signal: AbortSignal,
): Promise<DeliveryError | undefined> {
  try {
    await output.send(events, signal);
    return undefined;
  } catch (cause) {
    return cause instanceof DeliveryError
      ? cause
      : new DeliveryError('try-again', messageOf(cause), { cause });
  }
}
