import type { ObjectEvent } from './events.js';
import { formatTime } from './time.js';

/** What a document says of itself. */
export interface EpcisDocumentOptions {
  /** When it was made, in milliseconds since the Unix epoch. */
  readonly creationTime: number;
}

/** An EPCIS 2.0 document in JSON-LD, ready for `JSON.stringify`. */
export interface EpcisDocument {
  /** The JSON-LD context of EPCIS 2.0. */
  readonly '@context': readonly string[];
  /** The kind of document. */
  readonly type: 'EPCISDocument';
  /** The version of EPCIS. */
  readonly schemaVersion: '2.0';
  /** When it was made, in UTC. */
  readonly creationDate: string;
  /** Its content. */
  readonly epcisBody: {
    /** The events, in the order given. */
    readonly eventList: readonly ObjectEvent[];
  };
}

/** Gives the text of one document piece by piece, and keeps no event. Each event stands on a line of its own. */
export interface EpcisWriter {
  /** The text before the first event. */
  head(): string;
  /** The text of the next event, with the comma that it needs. */
  event(event: ObjectEvent): string;
  /** The text after the last event. Write it however the stream ends, or the document is not JSON. */
  tail(): string;
}

const CONTEXT = 'https://ref.gs1.org/standards/epcis/2.0.0/epcis-context.jsonld';
const CLOSING = ']}}';

/**
 * Wraps events in a document, as an EPCIS capture interface takes it.
 *
 * @throws {@link Gs1Error} with the code `invalid-option` if `creationTime` is not a time.
 */
export function epcisDocument(events: Iterable<ObjectEvent>, options: EpcisDocumentOptions): EpcisDocument {
  return {
    '@context': [CONTEXT],
    type: 'EPCISDocument',
    schemaVersion: '2.0',
    creationDate: formatTime(options.creationTime, 'invalid-option'),
    epcisBody: { eventList: [...events] },
  };
}

/**
 * Writes the same document as {@link epcisDocument}, in constant memory.
 *
 * @example
 * ```ts
 * import { epcisWriter, type ObjectEvent } from '@rxfid/gs1';
 *
 * declare const events: AsyncIterable<ObjectEvent>;
 * declare function write(text: string): void;
 *
 * const writer = epcisWriter({ creationTime: Date.now() });
 * write(writer.head());
 * try {
 *   for await (const event of events) write(writer.event(event));
 * } finally {
 *   write(writer.tail());
 * }
 * ```
 */
export function epcisWriter(options: EpcisDocumentOptions): EpcisWriter {
  // The event list comes last, so the head is an empty document without its closing brackets.
  const head = JSON.stringify(epcisDocument([], options)).slice(0, -CLOSING.length);
  let separator = '';
  return {
    head: () => `${head}\n`,
    event: (event) => {
      // The comma leads, so that each piece ends its line and reaches a line-buffered pipe at once.
      const line = `${separator}${JSON.stringify(event)}\n`;
      separator = ',';
      return line;
    },
    tail: () => `${CLOSING}\n`,
  };
}
