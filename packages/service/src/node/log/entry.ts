import { ServiceError } from '../../error.js';
import type { LogEvent } from '../../log/event-log.js';
import { isPresenceEvent } from '../../log/presence-events.js';

const MAX_EVENT_BYTES = 65_536;

/** An event on its way into the store. */
export interface Entry {
  readonly event: LogEvent;
  readonly json: string;
}

/** Throws unless the event can be stored. */
export function toEntry(event: LogEvent): Entry {
  if (typeof event?.type !== 'string' || !Number.isFinite(event.time)) {
    refuse('Cannot store an event unless it has a type, and a time in milliseconds.');
  }
  if (isPresenceEvent(event) && typeof event.epc !== 'string') {
    refuse(`Cannot store an event of type ${event.type} without an epc. That type is for presence.`);
  }
  let json: string;
  try {
    json = JSON.stringify(event);
  } catch (cause) {
    refuse('Cannot store an event as JSON. Turn any BigInt into a string, and remove cycles.', cause);
  }
  // A character takes at most three bytes, so most events need no counting.
  if (json.length * 3 > MAX_EVENT_BYTES && Buffer.byteLength(json) > MAX_EVENT_BYTES) {
    refuse(`Cannot store an event of more than ${MAX_EVENT_BYTES} bytes. Put less in it.`);
  }
  return { event, json };
}

function refuse(message: string, cause?: unknown): never {
  throw new ServiceError('invalid-event', message, { cause });
}
