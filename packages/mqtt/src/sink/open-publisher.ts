import { BrokerLink } from '../broker/broker-link.js';
import type { PublisherOptions } from '../broker/options.js';
import { MqttError } from '../error.js';
import { MAX_PAYLOAD_BYTES } from '../wire/payloads.js';
import { isName } from '../wire/topics.js';
import { PublisherRole } from './publisher-role.js';
import { byteLength, checkSendable, ENVELOPE_BYTES, type Publishable } from './sendable.js';

const MAX_RETAINED_BYTES = 1024 * 1024;

/** A connection to a broker, for a program that keeps its own queue and needs each event confirmed. */
export interface Publisher {
  /**
   * Publishes an event under your own `id`, by which subscribers drop a repeat. Events keep their order, and are sent again
   * after a reconnect. It resolves when the broker has the event, and rejects with `invalid-event` if it can never be sent.
   * Nothing bounds how many may be waiting, so await some before sending more.
   */
  send<Event extends Publishable>(event: Event, id: string): Promise<void>;
  /**
   * Leaves an event of up to 1 MiB on the broker for late subscribers. Only the latest of each type is kept, and it is
   * sent again on each new connection.
   */
  retain<Event extends Publishable>(event: Event): Promise<void>;
  /** Marks the publisher as offline and disconnects. Calls that are still waiting reject with `unreachable`. */
  close(): Promise<void>;
}

/**
 * Opens a publisher with the topics, status and reconnection of {@link publishMqtt}, but no queue. If the first
 * connection fails for good, every call rejects with the reason.
 *
 * @example
 * ```ts
 * import { openPublisher } from '@rxfid/mqtt';
 *
 * const publisher = openPublisher('mqtt://localhost', { reader: 'dock', waitForBroker: true });
 * await publisher.send({ type: 'door-opened', time: Date.now() }, 'row-17');
 * await publisher.close();
 * ```
 */
export function openPublisher(url: string, options: PublisherOptions): Publisher {
  const link = new BrokerLink(url, options);
  const waiting = new Set<(error: Error) => void>();
  let failure: Error | undefined;
  let closing: Promise<void> | undefined;

  function end(error: Error): Promise<void> {
    failure ??= error;
    for (const reject of waiting) reject(failure);
    waiting.clear();
    if (closing === undefined) role.signOff();
    return (closing ??= link.close());
  }

  function untilEnded(start: () => Promise<void>): Promise<void> {
    return new Promise((resolve, reject) => {
      if (failure) throw failure;
      const sending = start();
      waiting.add(reject);
      sending.finally(() => waiting.delete(reject)).then(resolve, reject);
    });
  }

  const role = new PublisherRole(options, link.scheduler, (error) => void end(error as Error));
  link.open(role);
  return {
    send: (event, id) =>
      untilEnded(() => {
        if (!isName(id))
          throw new MqttError('invalid-event', "An event's id must be 1 to 128 printable characters.");
        checkSendable(event, MAX_PAYLOAD_BYTES, ENVELOPE_BYTES + byteLength(JSON.stringify(id)));
        return role.send(event, id);
      }),
    retain: (event) =>
      untilEnded(() => {
        checkSendable(event, MAX_RETAINED_BYTES);
        return role.retain(event);
      }),
    close: () =>
      end(new MqttError('unreachable', 'The publisher was closed before the broker confirmed the event.')),
  };
}
