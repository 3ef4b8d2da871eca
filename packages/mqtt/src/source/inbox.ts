import { either } from 'fp-ts';
import {
  decode,
  type Envelope,
  type Forms,
  type Refusal,
  type Status,
  type WireEvent,
} from '../wire/payloads.js';
import type { Topics } from '../wire/topics.js';
import { Losses } from './losses.js';
import { Outages } from './outages.js';
import { RecentIds } from './recent-ids.js';

const MAX_TOPIC_SHOWN = 120;

/** Turns a subscriber's messages into events. It knows no connection. */
export class Inbox {
  private readonly ids = new RecentIds();
  private readonly outages: Outages;
  private readonly losses: Losses;
  /** From our clock to that of the last event, which is far behind while a backlog is being delivered. */
  private clockOffsetMs = 0;

  constructor(
    private readonly topics: Topics,
    private readonly forms: Forms,
    private readonly now: () => number,
    private readonly emit: (event: WireEvent) => void,
  ) {
    this.outages = new Outages(now, emit);
    this.losses = new Losses([...forms.keys()], now, (publisher, type, lost) => {
      const text = `The broker did not deliver ${lost} ${type} event${lost === 1 ? '' : 's'} of ${printable(publisher)}`;
      emit({ type: 'discarded', reason: 'truncated', text, lost, reader: publisher, time: this.eventTime });
    });
  }

  get publisherCount(): number {
    return this.losses.publisherCount;
  }

  receive(topic: string, payload: Uint8Array, isRetained: boolean): void {
    const route = this.topics.parse(topic);
    const form = route && this.forms.get(route.type);
    if (!route || !form)
      return this.discard(topic, { reason: 'unexpected', problem: 'not a topic of this stream' });
    // This is how a retired reader's retained status is deleted.
    if (route.type === 'status' && payload.length === 0) return;

    const message = decode(payload, form);
    if (either.isLeft(message)) this.discard(topic, message.left);
    else if (route.type === 'status') this.takeStatus(route.reader, message.right as Status, isRetained);
    else if ('event' in message.right) this.takeEvent(route.reader, message.right);
  }

  brokerLeft(): void {
    this.losses.brokerLeft();
    this.outages.brokerLeft();
  }

  /** Says that no message has come for a while, so that what a status counts and has not arrived is lost. */
  settle(): void {
    this.losses.settle();
  }

  sessionForgotten(): void {
    const text = 'The broker had forgotten the persistent session, and any messages that it held';
    this.emit({ type: 'discarded', reason: 'truncated', text, time: this.eventTime });
  }

  private get eventTime(): number {
    return this.now() + this.clockOffsetMs;
  }

  private takeStatus(publisher: string, message: Status, isRetained: boolean): void {
    if (message.run && message.sent) this.losses.status(publisher, message.run, message.sent, isRetained);
    else this.losses.lastWill(publisher);
    if (message.status !== 'online') this.outages.publisherLeft(publisher);
    else if (isRetained) this.outages.publisherIsBack(publisher, undefined);
    // A backlog is older than the status, and its first event ends the gap.
    else if (!message.backlog) this.outages.publisherIsBack(publisher, message.time);
  }

  private takeEvent(publisher: string, { id, run, sequence, event: sent }: Envelope<WireEvent>): void {
    const reader = qualified(publisher, sent.reader);
    this.outages.heardAgain(reader, sent.time);
    if (run && sequence) this.losses.event(publisher, run, sent.type, sequence);
    if (!this.ids.admit(`${publisher}\n${id}`)) return;

    this.outages.follow(publisher, reader, sent);
    this.clockOffsetMs = sent.time - this.now();
    if (sent.type === 'moved' && sent.fromReader !== undefined) {
      this.emit({ ...sent, reader, fromReader: qualified(publisher, sent.fromReader) });
    } else {
      this.emit({ ...sent, reader });
    }
  }

  private discard(topic: string, { reason, problem }: Refusal): void {
    const text = printable(`${topic.slice(0, MAX_TOPIC_SHOWN)}: ${problem.slice(0, MAX_TOPIC_SHOWN)}`);
    this.emit({ type: 'discarded', reason, text, time: this.eventTime });
  }
}

/** The topic, which a broker can guard, says whose an event is. A name in the payload only subdivides it. */
function qualified(publisher: string, label: string | undefined): string {
  return label === undefined || label === publisher ? publisher : `${publisher}/${label}`;
}

function printable(text: string): string {
  return text.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
