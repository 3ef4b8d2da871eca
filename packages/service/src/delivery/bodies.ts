import { toHex } from '@rxfid/codec/internal';
import {
  epcisDocument,
  epcisMapper,
  type EpcisOptions,
  type EpcisSource,
  type ObjectEvent,
} from '@rxfid/gs1';
import { messageOf, ServiceError } from '../error.js';
import type { StoredEvent } from '../log/event-log.js';
import { isPresenceEvent } from '../log/presence-events.js';
import { DeliveryError } from './output.js';

export interface BodyFormat {
  readonly headers: Readonly<Record<string, string>>;
  /** Gives nothing if the format has no place for any of these events. */
  write(events: readonly StoredEvent[], now: number): Promise<string | undefined>;
}

export const rxfidFormat: BodyFormat = {
  headers: { 'content-type': 'application/json' },
  write: (events) => Promise.resolve(JSON.stringify({ version: 1, events })),
};

/** The body and headers of EPCIS 2.0's `POST /capture`. */
export function epcisFormat(options: EpcisOptions): BodyFormat {
  let toObjectEvents: (event: EpcisSource) => ObjectEvent[];
  try {
    toObjectEvents = epcisMapper(options);
  } catch (cause) {
    throw new ServiceError('invalid-option', `epcis: ${messageOf(cause)}`, { cause });
  }

  function convert({ id, event }: StoredEvent): Promise<ObjectEvent>[] {
    if (!isPresenceEvent(event) && event.type !== 'cycle') return [];
    try {
      return toObjectEvents(event as EpcisSource).map(async (objectEvent, at) => ({
        ...objectEvent,
        eventID: await uuidOf(`${id}/${at}`),
      }));
    } catch (cause) {
      // Halving the batch finds the one event at fault, and sets it aside alone.
      throw new DeliveryError('too-large', `An event cannot be written as EPCIS. ${messageOf(cause)}`, {
        cause,
      });
    }
  }

  return {
    headers: {
      'content-type': 'application/ld+json',
      'gs1-epcis-version': '2.0.0',
      'gs1-cbv-version': '2.0.0',
      // After a crash a batch can start with repeats, which must not take its new events down with them.
      'gs1-capture-error-behaviour': 'proceed',
    },
    async write(events, creationTime) {
      const objectEvents = await Promise.all(events.flatMap(convert));
      return objectEvents.length === 0
        ? undefined
        : JSON.stringify(epcisDocument(objectEvents, { creationTime }));
    },
  };
}

/** A version 8 UUID that is always the same for one name. */
async function uuidOf(name: string): Promise<string> {
  const hash = new Uint8Array(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(name)));
  const hex = Array.from(hash, (byte) => toHex(byte, 2)).join('');
  return hex.toLowerCase().replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, 'urn:uuid:$1-$2-8$3-8$4-$5');
}
