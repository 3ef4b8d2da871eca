import type { MqttClient } from 'mqtt';

/** A message that the broker has yet to confirm. */
export interface Outgoing {
  readonly topic: string;
  readonly payload: string;
  /** The size of the topic and the payload together. */
  readonly bytes: number;
  readonly retain: boolean;
  /** Called each time that it is handed to a connection. */
  transmitted(): void;
  confirmed(): void;
  /** Called in place of `confirmed` if the broker will never take it. */
  refused(): void;
}

/** How many connections in a row a message must end before it is taken to be the cause. */
const HANG_UPS_TO_REFUSE = 3;

/**
 * Sends messages in order, and again on each new connection until they are confirmed.
 *
 * A broker answers a message over its size limit by hanging up, and does not say why. So a message that is larger than any
 * that this connection has carried is sent alone, which shows whether it is the cause.
 */
export class Outbox {
  private client: MqttClient | undefined;
  private waiting: Outgoing[] = [];
  private readonly inFlight = new Set<Outgoing>();
  private largestConfirmed = 0;
  private smallestRefused = Infinity;
  private sentAlone: Outgoing | undefined;
  private hangUps = 0;

  constructor(private readonly maySend: () => boolean) {}

  get size(): number {
    return this.waiting.length + this.inFlight.size;
  }

  add(message: Outgoing): void {
    this.waiting.push(message);
    this.flush();
  }

  isWaiting(message: Outgoing): boolean {
    return this.waiting.includes(message);
  }

  /** Sends nothing more. */
  close(): void {
    this.client = undefined;
  }

  /** Takes back a message, if it is not on its way already. */
  remove(message: Outgoing): void {
    if (message === this.waiting[0]) this.hangUps = 0;
    this.waiting = this.waiting.filter((other) => other !== message);
  }

  connected(client: MqttClient): void {
    this.client = client;
    this.largestConfirmed = 0;
    this.flush();
  }

  disconnected(): void {
    const suspect = this.sentAlone;
    this.client = this.sentAlone = undefined;
    this.waiting = [...this.inFlight, ...this.waiting];
    this.inFlight.clear();
    if (suspect === undefined) return;
    if (++this.hangUps < HANG_UPS_TO_REFUSE && suspect.bytes < this.smallestRefused) return;
    this.smallestRefused = Math.min(this.smallestRefused, suspect.bytes);
    this.remove(suspect);
    suspect.refused();
  }

  /** Sends as many of the waiting messages as may go now. */
  flush(): void {
    for (let [next] = this.waiting; next && this.client && !this.sentAlone; [next] = this.waiting) {
      const isLargest = next.bytes > this.largestConfirmed;
      if ((isLargest && this.inFlight.size > 0) || !this.maySend()) return;
      if (isLargest) this.sentAlone = next;
      this.waiting.shift();
      this.transmit(this.client, next);
    }
  }

  private transmit(client: MqttClient, message: Outgoing): void {
    this.inFlight.add(message);
    message.transmitted();
    client.publish(message.topic, message.payload, { qos: 1, retain: message.retain }, (error) => {
      // Under MQTT 3.1.1 only a lost connection fails a publish, and the next one sends the message again.
      if (error || client !== this.client) return;
      this.inFlight.delete(message);
      this.largestConfirmed = Math.max(this.largestConfirmed, message.bytes);
      if (message.bytes >= this.smallestRefused) this.smallestRefused = Infinity;
      this.sentAlone = undefined;
      this.hangUps = 0;
      message.confirmed();
      this.flush();
    });
  }
}
