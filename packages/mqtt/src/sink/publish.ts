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
  Subscription,
  tap,
  type Observable,
  type ObservableInput,
} from 'rxjs';
import { Link } from '../broker/link.js';
import { inRange, MAX_DELAY_MS, type BrokerOptions } from '../broker/options.js';
import { Topics } from '../wire/topics.js';
import { checkSendable, Outbox } from './outbox.js';

/** How many messages may await the broker's confirmation, on top of the queue. */
const WINDOW = 64;

/** An event that can be published: a read, a presence event, a run's event, or JSON of your own. */
export interface Publishable {
  /** One word, which becomes the last level of the topic. */
  readonly type: string;
}

/** Options of {@link publishMqtt}. Those of the queue say what happens while the broker is away or slow. */
export interface PublishOptions<Event> extends BrokerOptions, QueueOptions<Event> {
  /** This publisher's name in topics, up to 128 characters. No two publishers under one prefix may share it. */
  readonly reader: string;
  /** Default: the prefix and the reader's name, as in `rxfid/dock`. */
  readonly clientId?: string;
  /** How many events may wait before the queue is full. Default 10,000. */
  readonly capacity?: number;
  /** How long to go on sending after the stream has ended. Default 5,000. */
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
 * When the stream ends, the queue is flushed for up to `flushTimeoutMs`. In the counters, `delivered` is what
 * the broker confirmed and `abandoned` is what it did not. A stream's error is raised after the flush. If the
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
  const topic = new Topics(options.prefix).reader(options.reader);
  const flushTimeoutMs = inRange('flushTimeoutMs', options.flushTimeoutMs ?? 5000, 0, MAX_DELAY_MS);
  const link = new Link(url, options);

  // Emits when the flush has run out of time or is abandoned, and fails when the link does.
  const givenUp = new AsyncSubject<void>();
  const deadline = new Subscription();
  function startDeadline(): void {
    deadline.add(link.scheduler.schedule(endFlush, flushTimeoutMs));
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

  // A fixed client id makes the broker send a dead predecessor's last will before this publisher's status.
  const clientId = options.clientId ?? topic;
  const outbox = new Outbox(
    topic,
    clientId,
    () => link.scheduler.now(),
    (error) => givenUp.error(error),
  );
  const abandon = merge(givenUp, toObservable(options.abandon ?? []).pipe(tap(giveUp)));
  const queue = consume(
    events.pipe(tap<Event>(checkSendable), finalize(startDeadline)),
    (event) => outbox.send(event),
    {
      ...options,
      whenFull: options.whenFull ?? ('pause' in events ? (events as Pausable) : 'fail'),
      capacity: options.capacity ?? 10_000,
      concurrency: WINDOW,
      abandon,
    },
  );
  link.open(outbox);

  async function finish(): Promise<QueueCounters> {
    try {
      const counters = await queue;
      // Even with nothing to send, a wrong address or password must not pass for success.
      if (counters.received === 0) await firstValueFrom(merge(link.established, givenUp));
      return counters;
    } finally {
      deadline.unsubscribe();
      outbox.signOff();
      await link.close();
    }
  }
  return Object.defineProperty(finish(), 'counters', { get: () => queue.counters }) as Consumption;
}

function toObservable(signal: ObservableInput<unknown> | AbortSignal): Observable<unknown> {
  if (!(signal instanceof AbortSignal)) return from(signal);
  return signal.aborted ? of(undefined) : fromEvent(signal, 'abort');
}
