import { integer, MAX_DELAY_MS } from '@rxfid/codec/internal';
import {
  consume,
  type Consumption,
  type Pausable,
  type QueueCounters,
  type QueueOptions,
} from '@rxfid/operators';
import {
  AsyncSubject,
  finalize,
  firstValueFrom,
  from,
  fromEvent,
  merge,
  of,
  tap,
  type Observable,
  type ObservableInput,
  type Unsubscribable,
} from 'rxjs';
import { BrokerLink } from '../broker/broker-link.js';
import { checkOption, type PublisherOptions } from '../broker/options.js';
import { MAX_PAYLOAD_BYTES } from '../wire/payloads.js';
import { PublisherRole } from './publisher-role.js';
import { checkSendable, type Publishable } from './sendable.js';

/** How many messages may await the broker's confirmation, on top of the queue. */
const WINDOW = 64;

/** Options of {@link publishMqtt}. Those of the queue say what happens while the broker is away or slow. */
export interface PublishOptions<Event> extends PublisherOptions, QueueOptions<Event> {
  /** How many events may wait before the queue is full. Default 10,000. */
  readonly capacity?: number;
  /** Once the stream has ended, how long to go on while the broker confirms nothing. Default 5,000. */
  readonly flushTimeoutMs?: number;
}

/**
 * Publishes a stream to `<prefix>/<reader>/<type>` at QoS 1, with a retained status and a last will. It
 * subscribes at once, and reconnects by itself. While the broker is away, events wait in a bounded queue.
 *
 * ```text
 * events   -a--b--c--d--e-|
 * broker   up----down----up
 * sent     -a--b---------cde-|
 * ```
 *
 * When the stream ends, the queue is flushed until nothing has been confirmed for `flushTimeoutMs`. In the
 * counters, `delivered` is what the broker confirmed and `abandoned` is what it did not. An event that makes the
 * broker hang up, as one over its size limit does, counts as `dropped` and is named to `onConnection`.
 *
 * A stream's error is raised after the flush. If the
 * first connection fails, the stream is stopped and the promise rejects with an {@link MqttError}.
 *
 * @example
 * ```ts
 * import { publishMqtt } from '@rxfid/mqtt';
 * import { inventory, presence } from '@rxfid/operators';
 * import { keypress } from '@rxfid/operators/node';
 * import type { Reader } from '@rxfid/reader';
 *
 * declare const reader: Reader;
 *
 * const run = inventory(reader, { until: keypress() });
 * const { abandoned } = await publishMqtt(run.events.pipe(presence()), 'mqtt://localhost', {
 *   reader: 'dock',
 *   whenFull: run,
 * });
 * if (abandoned > 0) console.error(`${abandoned} events were not sent`);
 * ```
 */
export function publishMqtt<Event extends Publishable>(
  events: Observable<Event>,
  url: string,
  options: PublishOptions<Event>,
): Consumption {
  const link = new BrokerLink(url, options);
  // Emits when the flush has stalled or is abandoned, and fails when the link does.
  const givenUp = new AsyncSubject<void>();
  const role = new PublisherRole(options, link.scheduler, (error) => givenUp.error(error));
  const flushTimeoutMs = checkOption(
    integer(0, MAX_DELAY_MS),
    options.flushTimeoutMs ?? 5000,
    'flushTimeoutMs',
  );

  let deadline: Unsubscribable | undefined;
  let isFinished = false;
  function restartDeadline(): void {
    deadline?.unsubscribe();
    if (!isFinished) deadline = link.scheduler.schedule(endFlush, flushTimeoutMs);
  }
  function endFlush(): void {
    const error = link.whyNeverUp;
    if (error) givenUp.error(error);
    else giveUp();
  }
  function giveUp(): void {
    givenUp.next();
    givenUp.complete();
  }

  function admit(event: Event): void {
    checkSendable(event, MAX_PAYLOAD_BYTES);
    role.pacer.countArrival();
  }

  let refused = 0;
  async function send(event: Event): Promise<void> {
    // The link reports a refusal, with the event's name, to `onConnection`.
    await role.send(event).catch(() => refused++);
    if (deadline) restartDeadline();
  }
  function withRefusals(counters: QueueCounters): QueueCounters {
    return { ...counters, delivered: counters.delivered - refused, dropped: counters.dropped + refused };
  }

  const queue = consume(events.pipe(tap(admit), finalize(restartDeadline)), send, {
    ...options,
    whenFull: options.whenFull ?? ('pause' in events ? (events as Pausable) : 'fail'),
    capacity: options.capacity ?? 10_000,
    concurrency: WINDOW,
    abandon: merge(givenUp, toObservable(options.abandon ?? []).pipe(tap(giveUp))),
  });
  link.open(role);

  async function finish(): Promise<QueueCounters> {
    try {
      const counters = await queue;
      // Even with nothing to send, a wrong address or password must not pass for success.
      if (counters.received === 0) await firstValueFrom(merge(link.established, givenUp));
      return withRefusals(counters);
    } finally {
      isFinished = true;
      deadline?.unsubscribe();
      role.signOff();
      await link.close();
    }
  }
  return Object.defineProperty(finish(), 'counters', {
    get: () => withRefusals(queue.counters),
  }) as Consumption;
}

function toObservable(signal: ObservableInput<unknown> | AbortSignal): Observable<unknown> {
  if (!(signal instanceof AbortSignal)) return from(signal);
  return signal.aborted ? of(undefined) : fromEvent(signal, 'abort');
}
