import { integer } from '@rxfid/codec/internal';
import type { Scheduler } from '@rxfid/operators';
import type { MqttClient } from 'mqtt';
import type { Unsubscribable } from 'rxjs';
import type { Role } from '../broker/broker-link.js';
import { checkOption, type PublisherOptions } from '../broker/options.js';
import { MqttError } from '../error.js';
import { encode, TOTALS_INTERVAL_MS, type Status } from '../wire/payloads.js';
import { Topics } from '../wire/topics.js';
import { Outbox, type Outgoing } from './outbox.js';
import { Pacer } from './pacer.js';
import { byteLength, describeEvent, type Publishable } from './sendable.js';

const RETAINED = { qos: 1, retain: true } as const;

/** More types than this are not counted in the status, which keeps it within the size of a message. */
const MAX_TYPES_IN_STATUS = 256;

/** A publisher's side of the link: it numbers its events, and keeps its retained status up to date. */
export class PublisherRole implements Role {
  readonly session: Role['session'];
  readonly pacer: Pacer;

  private readonly baseTopic: string;
  private readonly outbox = new Outbox(() => this.pacer.take());
  private readonly run = randomHex();
  private client: MqttClient | undefined;
  private ids = 0;
  /** For each type of event, the last sequence number that was given out, sent on this connection, and settled. */
  private readonly sequences = new Map<string, { given: number; sent: number; settled: number }>();
  private readonly retained = new Map<string, Outgoing>();
  private totalsTimer: Unsubscribable | undefined;
  private lastRefusal: MqttError | undefined;

  constructor(
    options: PublisherOptions,
    private readonly scheduler: Scheduler,
    readonly failed: (error: unknown) => void,
  ) {
    this.baseTopic = new Topics(options.prefix).reader(options.reader);
    const perSecond = checkOption(integer(1), options.backlogPerSecond ?? 500, 'backlogPerSecond');
    this.pacer = new Pacer(perSecond, scheduler, () => this.outbox.flush());
    const will = { topic: `${this.baseTopic}/status`, payload: encode({ status: 'lost' }), ...RETAINED };
    // A fixed client id makes the broker send a dead predecessor's last will before this publisher's status.
    this.session = { clientId: options.clientId ?? this.baseTopic, clean: true, will };
  }

  /** Resolves when the broker has the event, and rejects if it will never take it. */
  send(event: Publishable, id = `${this.run}-${++this.ids}`): Promise<void> {
    const counts = this.sequences.get(event.type) ?? { given: 0, sent: 0, settled: 0 };
    this.sequences.set(event.type, counts);
    const sequence = ++counts.given;
    const payload = encode({ id, run: this.run, sequence, event });
    return new Promise((resolve, reject) => {
      const countAsSent = (): void => {
        counts.sent = sequence;
        this.totalsTimer ??= this.scheduler.schedule(() => this.announceTotals(), TOTALS_INTERVAL_MS);
      };
      this.outbox.add({
        ...this.addressed(event, payload),
        retain: false,
        transmitted: countAsSent,
        confirmed() {
          counts.settled = sequence;
          resolve();
        },
        refused: () => {
          // Subscribers then learn that an event is missing.
          counts.settled = sequence;
          reject(this.refusalOf(event, payload));
        },
      });
    });
  }

  /** Resolves when the broker has the event, or a later one of its type has taken its place. */
  retain(event: Publishable): Promise<void> {
    const payload = encode({ id: `${this.run}-${++this.ids}`, event });
    return new Promise((resolve, reject) => {
      const message: Outgoing = {
        ...this.addressed(event, payload),
        retain: true,
        transmitted: () => undefined,
        confirmed: resolve,
        refused: () => {
          if (this.retained.get(event.type) === message) this.retained.delete(event.type);
          reject(this.refusalOf(event, payload));
        },
      };
      const earlier = this.retained.get(event.type);
      if (earlier) this.outbox.remove(earlier);
      earlier?.confirmed();
      this.retained.set(event.type, message);
      this.outbox.add(message);
    });
  }

  async greet(client: MqttClient): Promise<void> {
    this.client = client;
    await this.announce(this.online());
    if (client !== this.client) return;
    // A broker that has restarted may have forgotten what it retained.
    for (const message of this.retained.values())
      if (!this.outbox.isWaiting(message)) this.outbox.add(message);
    this.outbox.connected(client);
  }

  lost(): MqttError | undefined {
    this.client = this.lastRefusal = undefined;
    this.outbox.disconnected();
    for (const counts of this.sequences.values()) counts.sent = counts.settled;
    return this.lastRefusal;
  }

  /** Leaves the status of a publisher that has finished. If this does not get through, the last will does. */
  signOff(): void {
    this.pacer.stop();
    this.totalsTimer?.unsubscribe();
    this.outbox.close();
    this.announce({ status: 'offline', ...this.totals() }).catch(() => undefined);
  }

  private addressed({ type }: Publishable, payload: string): Pick<Outgoing, 'topic' | 'payload' | 'bytes'> {
    const topic = `${this.baseTopic}/${type}`;
    return { topic, payload, bytes: byteLength(topic + payload) };
  }

  private refusalOf(event: Publishable, payload: string): MqttError {
    const cause = `the MQTT broker hangs up whenever it is sent. It has ${byteLength(payload)} bytes`;
    const advice = "Raise the broker's size limit or send less in it, and check that its topic is allowed.";
    return (this.lastRefusal = new MqttError(
      'invalid-event',
      `Dropped ${describeEvent(event)}: ${cause}. ${advice}`,
    ));
  }

  /** A subscriber sees a loss as a jump in the numbers. The totals show one that no later event follows. */
  private announceTotals(): void {
    this.totalsTimer = undefined;
    this.announce(this.online()).catch(() => undefined);
  }

  private online(): Status {
    return { status: 'online', time: this.scheduler.now(), backlog: this.outbox.size > 0, ...this.totals() };
  }

  private totals(): Pick<Status, 'run' | 'sent'> {
    const types = [...this.sequences].slice(0, MAX_TYPES_IN_STATUS);
    return { run: this.run, sent: Object.fromEntries(types.map(([type, { sent }]) => [type, sent])) };
  }

  private async announce(status: Status): Promise<void> {
    await this.client?.publishAsync(`${this.baseTopic}/status`, encode(status), RETAINED);
  }
}

function randomHex(): string {
  const words = crypto.getRandomValues(new Uint32Array(2));
  return Array.from(words, (word) => word.toString(16).padStart(8, '0')).join('');
}
