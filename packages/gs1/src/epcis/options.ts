import { Gs1Error, quote } from '../error.js';
import type { EpcisAction, EpcisPlace, EpcisSource } from './events.js';

/** One value for every kind of event, or a value for each. A kind that is left out keeps its default. */
export type PerEventKind<Value> = Value | Readonly<Partial<Record<EpcisSource['type'], Value>>>;

/** Names a location. It applies to the tags seen at its `reader` and `antenna`; one that is left out matches any. */
export interface LocationRule extends EpcisPlace {
  /** A URI, usually an SGLN. `{reader}` and `{antenna}` in it are filled in, with `unknown` if the tag has none. */
  readonly id: string;
}

/** How presence events and cycles are told in EPCIS. */
export interface EpcisOptions {
  /** Where tags are seen: a URI as in {@link LocationRule.id}, or rules, of which the first match counts. Default: none. */
  readonly readPoint?: string | readonly LocationRule[];
  /** Where tags are afterwards, given like `readPoint`. A departure never has one. Default: none. */
  readonly bizLocation?: string | readonly LocationRule[];
  /**
   * A word of GS1's Core Business Vocabulary, such as `receiving`, or a URI of your own. Default: `arriving` for an
   * arrival or a move, `departing` for a departure and `cycle_counting` for a cycle.
   */
  readonly bizStep?: PerEventKind<string>;
  /** A word of the vocabulary, such as `in_transit`, or a URI of your own. Default: none. */
  readonly disposition?: PerEventKind<string>;
  /** Change this only at a station that commissions or decommissions tags. Default: `OBSERVE`. */
  readonly action?: PerEventKind<EpcisAction>;
  /** The site's offset, such as `-05:00`, or its zone, such as `Europe/Berlin`. Default: `+00:00`. */
  readonly timeZone?: string;
  /** Whether a cycle gives all its tags, or its additions and deletions as arrivals and departures. Default: `current`. */
  readonly cycles?: 'current' | 'changes';
}

export function invalidOption(name: string, value: unknown, expected: string): Gs1Error {
  return new Gs1Error('invalid-option', `The EPCIS option ${name} is ${quote(value)}. Give ${expected}.`);
}

const URI_CHARACTER = String.raw`(?:[\w.~!$&'()*+,;=:@/?-]|%[0-9A-F]{2})`;
const URI = new RegExp(`^[A-Z][A-Z0-9+.-]*:(?!\\?)${URI_CHARACTER}+(?:#${URI_CHARACTER}*)?$`, 'i');

export function isUri(value: unknown): value is string {
  return typeof value === 'string' && URI.test(value);
}
