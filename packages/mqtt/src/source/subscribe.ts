import type { InventoryEvent, RunEvent } from '@rxfid/codec';
import type { PresenceEvent } from '@rxfid/operators';
import { Observable } from 'rxjs';
import { addressOf } from '../broker/address.js';
import { BrokerLink } from '../broker/broker-link.js';
import { refuse, type BrokerOptions } from '../broker/options.js';
import { presenceForms, readForms, type Forms, type WireEvent } from '../wire/payloads.js';
import { Topics } from '../wire/topics.js';
import { Inbox } from './inbox.js';
import { SubscriberRole } from './subscriber-role.js';

/** Options of {@link readsFromMqtt} and {@link presenceFromMqtt}. */
export interface SubscribeOptions extends BrokerOptions {
  /** The publishers to listen to, by name. Default: all under the prefix. */
  readonly readers?: readonly string[];
  /**
   * Makes the session persistent: the broker keeps messages for this id while the subscriber is away. Use an
   * id for one subscription at a time. Default: a session that ends with its connection.
   */
  readonly clientId?: string;
}

/**
 * The reads and run events that {@link publishMqtt} sent, each labelled with its `reader`. Every subscription
 * has its own connection, and reconnects by itself.
 *
 * A redelivered message is dropped. A foreign or malformed one becomes a `discarded` event, and so do events that the
 * broker dropped, with their number in `lost`. When a publisher or the broker is lost, the readers concerned get `paused` and later `gap`, so their tags do not depart.
 *
 * ```text
 * broker   -a--b--b--?--will----c--
 * stream   -a--b-----D--P-------Gc-      D discarded, P paused, G gap
 * ```
 *
 * It never completes. It fails with an {@link MqttError} if the first connection does.
 *
 * @example
 * ```ts
 * import { readsFromMqtt } from '@rxfid/mqtt';
 * import { presence } from '@rxfid/operators';
 *
 * readsFromMqtt('mqtt://localhost')
 *   .pipe(presence())
 *   .subscribe((event) => {
 *     if (event.type === 'moved') console.log(`${event.epc} went to ${event.reader}`);
 *   });
 * ```
 */
export function readsFromMqtt(url: string, options: SubscribeOptions = {}): Observable<InventoryEvent> {
  return subscribe(url, options, readForms()) as Observable<InventoryEvent>;
}

/**
 * The presence events and run events that {@link publishMqtt} sent. In all else it is like {@link readsFromMqtt}.
 *
 * @example
 * ```ts
 * import { presenceFromMqtt } from '@rxfid/mqtt';
 *
 * presenceFromMqtt('mqtt://localhost', { clientId: 'stock-keeper' }).subscribe((event) => {
 *   if (event.type === 'departed') console.log(`${event.epc} left ${event.reader}`);
 * });
 * ```
 */
export function presenceFromMqtt(
  url: string,
  options: SubscribeOptions = {},
): Observable<PresenceEvent | RunEvent> {
  return subscribe(url, options, presenceForms()) as Observable<PresenceEvent | RunEvent>;
}

function subscribe(url: string, options: SubscribeOptions, forms: Forms): Observable<WireEvent> {
  addressOf(url, options);
  const { readers, clientId } = options;
  if (readers?.length === 0) refuse('readers is empty. Name at least one, or leave it out to hear them all.');
  if (clientId === '')
    refuse('clientId is empty. Give a name, or leave it out for a session that is not kept.');
  const topics = new Topics(options.prefix);
  readers?.forEach((name) => topics.reader(name));
  const selection = { topics, readers, types: [...forms.keys()], clientId };

  return new Observable((subscriber) => {
    const link = new BrokerLink(url, options);
    const inbox = new Inbox(
      topics,
      forms,
      () => link.scheduler.now(),
      (event) => subscriber.next(event),
    );
    const role = new SubscriberRole(selection, inbox, link, (error) => subscriber.error(error));
    link.open(role);
    return () => {
      role.stop();
      void link.close();
    };
  });
}
