import type { Scheduler } from '@rxfid/operators';
import type { IPublishPacket, MqttClient } from 'mqtt';
import type { Unsubscribable } from 'rxjs';
import type { Role } from '../broker/broker-link.js';
import { MqttError } from '../error.js';
import type { Topics } from '../wire/topics.js';
import type { Inbox } from './inbox.js';

/** Some hosted brokers hang up on a request with more. */
const FILTERS_A_REQUEST = 8;

const QUIET_CHECK_MS = 500;
/** After a stall, a timer fires before waiting input is read, so one quiet check proves nothing. */
const QUIET_CHECKS = 2;
/** A burst of this many messages may have filled the broker's queue for this subscriber. */
const BURST_MESSAGES = 100;
/** With more publishers than this, their retained statuses would themselves fill that queue. */
const MAX_STATUSES_TO_REFETCH = 500;

/** What a subscriber listens to. */
export interface Selection {
  readonly topics: Topics;
  /** The publishers, or nothing for all of them. */
  readonly readers: readonly string[] | undefined;
  /** The last levels of the topics, with `status` last. */
  readonly types: readonly string[];
  readonly clientId: string | undefined;
}

/** A subscriber's side of the link: it keeps the broker's subscriptions as they were asked for. */
export class SubscriberRole implements Role {
  readonly session: Role['session'];

  private readonly bases: readonly string[];
  private client: MqttClient | undefined;
  private hasConnected = false;
  private readonly unsubscribed = new Set<string>();
  private messagesInBurst = 0;
  private quietChecks = 0;
  private quietTimer: Unsubscribable | undefined;

  constructor(
    private readonly selection: Selection,
    private readonly inbox: Inbox,
    private readonly link: { readonly label: string; readonly scheduler: Scheduler },
    readonly failed: (error: unknown) => void,
  ) {
    const { topics, readers, clientId } = selection;
    this.bases = readers?.map((name) => topics.reader(name)) ?? [topics.anyReader];
    this.session = { clientId, clean: clientId === undefined };
  }

  /** It subscribes in a resumed session too, because that is what brings each publisher's retained status. */
  async greet(client: MqttClient, isResumed: boolean): Promise<void> {
    const { topics, readers, types, clientId } = this.selection;
    if (clientId !== undefined && this.hasConnected && !isResumed) this.inbox.sessionForgotten();
    this.client = client;
    this.hasConnected = true;
    this.unsubscribed.clear();
    await this.subscribe(client, types);
    if (isResumed && readers) await this.unsubscribe(client, topics.anyReader);
  }

  receive({ topic, payload, retain }: IPublishPacket): void {
    const { topics, readers } = this.selection;
    const reader = topics.parse(topic)?.reader;
    if (reader !== undefined && readers && !readers.includes(reader)) return this.dropReader(reader);

    if (!retain) this.messagesInBurst++;
    this.quietChecks = 0;
    this.quietTimer ??= this.link.scheduler.schedule(() => this.checkQuiet(), QUIET_CHECK_MS);
    this.inbox.receive(topic, payload as Uint8Array, retain);
  }

  lost(): undefined {
    this.stop();
    this.inbox.brokerLeft();
  }

  stop(): void {
    this.quietTimer?.unsubscribe();
    this.client = this.quietTimer = undefined;
  }

  /** A persistent session still has the subscriptions of an earlier list of readers, and no broker will list them. */
  private dropReader(reader: string): void {
    if (!this.client || this.unsubscribed.has(reader)) return;
    this.unsubscribed.add(reader);
    this.unsubscribe(this.client, this.selection.topics.reader(reader)).catch(() => undefined);
  }

  private checkQuiet(): void {
    const isQuiet = this.quietChecks++ >= QUIET_CHECKS;
    this.quietTimer = isQuiet
      ? undefined
      : this.link.scheduler.schedule(() => this.checkQuiet(), QUIET_CHECK_MS);
    if (!isQuiet) return;

    // A full queue drops a status like any other message. Subscribing again brings the retained one.
    const mayHaveMissedStatus = this.messagesInBurst >= BURST_MESSAGES;
    this.messagesInBurst = 0;
    if (this.client && mayHaveMissedStatus && this.inbox.publisherCount <= MAX_STATUSES_TO_REFETCH) {
      this.subscribe(this.client, ['status']).catch(() => undefined);
    }
    this.inbox.settle();
  }

  private async subscribe(client: MqttClient, types: readonly string[]): Promise<void> {
    try {
      for (const filters of requestsFor(this.bases, types)) await client.subscribeAsync(filters, { qos: 1 });
    } catch (cause) {
      const wasAnswered = (cause as { packet?: unknown }).packet !== undefined;
      if (!wasAnswered) throw cause;
      const message = `The MQTT broker at ${this.link.label} refused a subscription under ${this.bases.join(', ')}. Check its access rules.`;
      throw new MqttError('not-authorized', message, { cause });
    }
  }

  private async unsubscribe(client: MqttClient, base: string): Promise<void> {
    for (const filters of requestsFor([base], this.selection.types)) await client.unsubscribeAsync(filters);
  }
}

function requestsFor(bases: readonly string[], types: readonly string[]): string[][] {
  const filters = bases.flatMap((base) => types.map((type) => `${base}/${type}`));
  return Array.from({ length: Math.ceil(filters.length / FILTERS_A_REQUEST) }, (_, index) =>
    filters.slice(index * FILTERS_A_REQUEST, (index + 1) * FILTERS_A_REQUEST),
  );
}
