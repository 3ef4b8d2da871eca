import type { MqttClient } from 'mqtt';
import type { Role } from '../broker/link.js';
import { MqttError } from '../error.js';
import { encode, MAX_PAYLOAD_BYTES, type Status } from '../wire/payloads.js';

interface Unconfirmed {
  readonly topic: string;
  readonly payload: string;
  readonly confirm: () => void;
}

const RETAINED = { qos: 1, retain: true } as const;

/** Room for the version and the id. */
const ENVELOPE_BYTES = 128;

const utf8 = new TextEncoder();

/** Throws unless every subscriber could take this event. */
export function checkSendable(event: { readonly type: string }): void {
  const type: unknown = event?.type;
  if (typeof type !== 'string' || !/^[a-z][\w-]{0,63}$/i.test(type) || type === 'status') {
    throw new MqttError(
      'invalid-event',
      "Cannot publish an event unless its type is one word, and not 'status'.",
    );
  }
  let json: string;
  try {
    json = JSON.stringify(event);
  } catch (cause) {
    const message = `Cannot publish a ${type} event as JSON. Turn any BigInt into a string, and remove cycles.`;
    throw new MqttError('invalid-event', message, { cause });
  }
  if (utf8.encode(json).length + ENVELOPE_BYTES > MAX_PAYLOAD_BYTES) {
    const message = `Cannot publish a ${type} event: a message may have ${MAX_PAYLOAD_BYTES} bytes. Send less in it.`;
    throw new MqttError('invalid-event', message);
  }
}

/** A publisher's side of the link. It keeps each message, and sends it on every new connection, until confirmed. */
export class Outbox implements Role {
  readonly session: Role['session'];
  private client: MqttClient | undefined;
  private readonly unconfirmed = new Set<Unconfirmed>();
  private readonly runId = randomHex();
  private sent = 0;

  constructor(
    private readonly baseTopic: string,
    clientId: string,
    private readonly now: () => number,
    readonly failed: (error: unknown) => void,
  ) {
    const will = { topic: `${baseTopic}/status`, payload: encode({ status: 'lost' }), ...RETAINED };
    this.session = { clientId, clean: true, will };
  }

  /** Resolves when the broker has the event. */
  send(event: { readonly type: string }): Promise<void> {
    return new Promise((confirm) => {
      const payload = encode({ id: `${this.runId}-${++this.sent}`, event });
      const message = { topic: `${this.baseTopic}/${event.type}`, payload, confirm };
      this.unconfirmed.add(message);
      this.transmit(message);
    });
  }

  greet(client: MqttClient): Promise<void> {
    this.client = client;
    const announced = this.announce({
      status: 'online',
      time: this.now(),
      backlog: this.unconfirmed.size > 0,
    });
    for (const message of this.unconfirmed) this.transmit(message);
    return announced;
  }

  lost(): void {
    this.client = undefined;
  }

  /** Leaves the status of a publisher that has finished. If this does not get through, the last will does. */
  signOff(): void {
    this.announce({ status: 'offline' }).catch(() => undefined);
  }

  private async announce(status: Status): Promise<void> {
    await this.client?.publishAsync(`${this.baseTopic}/status`, encode(status), RETAINED);
  }

  private transmit(message: Unconfirmed): void {
    this.client?.publish(message.topic, message.payload, { qos: 1 }, (error) => {
      // Under MQTT 3.1.1 only a lost connection fails a publish, and the next one sends the message again.
      if (error) return;
      this.unconfirmed.delete(message);
      message.confirm();
    });
  }
}

function randomHex(): string {
  const words = crypto.getRandomValues(new Uint32Array(2));
  return Array.from(words, (word) => word.toString(16).padStart(8, '0')).join('');
}
