import { openPublisher, MqttError, type Publisher, type PublisherOptions } from '@rxfid/mqtt';
import type { PresentTag } from '@rxfid/operators';
import { toRxjsScheduler } from '@rxfid/reader';
import { asyncScheduler, timer } from 'rxjs';
import type { EventLog } from '../log/event-log.js';
import { DeliveryError, type Output } from './output.js';

/** Options of {@link mqttOutput}. */
export interface MqttOutputOptions extends Omit<PublisherOptions, 'reader' | 'waitForBroker'> {
  /** This site's name in topics. No two publishers under one prefix may share it. */
  readonly name: string;
  /** Keeps this log's present tags as a retained message at `<prefix>/<name>/present`, for late subscribers. */
  readonly present?: Pick<EventLog, 'presentTags'>;
  /** Called when the broker will not take that list. */
  readonly onPresentError?: (error: unknown) => void;
}

const PRESENT_INTERVAL_MS = 1000;
const MAX_LISTED_TAGS = 5000;

/**
 * An output that publishes each event to `<prefix>/<name>/<type>` at QoS 1, in the payload of `publishMqtt()` and with the
 * log's id. A batch is delivered once the broker has confirmed all of it. It connects at once, and waits for a broker
 * that is away. Close it when you are done.
 */
export function mqttOutput(url: string, options: MqttOutputOptions): Required<Output> {
  const { name, present, onPresentError = console.error, ...brokerOptions } = options;
  const { scheduler = asyncScheduler } = options;
  const open = (): Publisher => openPublisher(url, { ...brokerOptions, reader: name, waitForBroker: true });
  let publisher = open();
  let listed: readonly PresentTag[] | undefined;
  let isClosed = false;

  function updateList(tags: readonly PresentTag[]): void {
    if (tags === listed) return;
    listed = tags;
    const list = {
      type: 'present',
      time: scheduler.now(),
      total: tags.length,
      tags: tags.slice(0, MAX_LISTED_TAGS),
    };
    publisher.retain(list).catch((error: unknown) => isUnsendable(error) && onPresentError(error));
  }
  const listing =
    present &&
    timer(0, PRESENT_INTERVAL_MS, toRxjsScheduler(scheduler)).subscribe(() =>
      updateList(present.presentTags()),
    );

  let hasFailed = false;
  return {
    async send(events) {
      // A publisher gives up if the broker refuses its first connection. Someone may have mended the broker since.
      if (hasFailed && !isClosed) {
        publisher = open();
        listed = undefined;
      }
      const results = await Promise.allSettled(events.map(({ id, event }) => publisher.send(event, id)));
      const errors = results.flatMap((result) =>
        result.status === 'rejected' ? [result.reason as Error] : [],
      );
      const failure = errors.find((error) => !isUnsendable(error));
      hasFailed = failure !== undefined;
      if (failure) throw failure;
      const [cause] = errors;
      const refused = events.filter((_, at) => results[at]?.status === 'rejected');
      if (cause) throw new DeliveryError('refused', cause.message, { cause, refused });
    },
    close() {
      isClosed = true;
      listing?.unsubscribe();
      return publisher.close();
    },
  };
}

function isUnsendable(error: unknown): boolean {
  return error instanceof MqttError && error.code === 'invalid-event';
}
