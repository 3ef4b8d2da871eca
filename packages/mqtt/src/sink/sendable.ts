import { excerpt } from '@rxfid/codec/internal';
import { MqttError } from '../error.js';

/** An event that can be published: a read, a presence event, a run's event, or JSON of your own. */
export interface Publishable {
  /** One word, which becomes the last level of the topic. */
  readonly type: string;
}

/** Room for the version, a generated id and the sequence number. */
export const ENVELOPE_BYTES = 128;

const utf8 = new TextEncoder();

export function byteLength(text: string): number {
  return utf8.encode(text).length;
}

/** Throws unless the event can be sent in a message of `maxBytes`. */
export function checkSendable(event: Publishable, maxBytes: number, envelopeBytes = ENVELOPE_BYTES): void {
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
  if (byteLength(json) + envelopeBytes > maxBytes) {
    const message = `Cannot publish a ${type} event: a message may have ${maxBytes} bytes. Send less in it.`;
    throw new MqttError('invalid-event', message);
  }
}

/** Names an event in a message, such as `the read event of 3074… at 1797740000123`. */
export function describeEvent(event: Publishable): string {
  const { epc, time } = event as { epc?: unknown; time?: unknown };
  const whose = typeof epc === 'string' ? ` of ${excerpt(epc)}` : '';
  return `the ${event.type} event${whose}${typeof time === 'number' ? ` at ${time}` : ''}`;
}
