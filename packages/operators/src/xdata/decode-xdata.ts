import type { InventoryEvent, TagRead, XdataFailure, XdataResult, XdataSuccess } from '@rxfid/codec';
import { matching, withMethod } from '@rxfid/codec/internal';
import type { Decoder } from 'io-ts';
import { map } from 'rxjs';
import type { OperatorFunction } from 'rxjs';
import { checkArgument } from '../check-options.js';
import { StreamError } from '../error.js';
import { resultsOf } from './results.js';

/** A memory read whose data the codec accepted. */
export interface XdataValue<Value> extends XdataSuccess {
  /** What the codec made of `data`. */
  readonly value: Value;
}

/** A memory read whose data the codec refused. */
export interface XdataRefused extends XdataFailure {
  /** The data arrived, but is not what it should be. */
  readonly reason: 'refused';
  /** The words that were read, in upper-case hex. */
  readonly data: string;
}

/** A read in which the XDATA result `Name` is decoded. Other events stay as they are. */
export type DecodedXdata<Event, Name extends string, Value> = Event extends TagRead
  ? Omit<Event, 'xdata'> & {
      /** The results, with one decoded. */
      readonly xdata: {
        readonly [
          Other in keyof NonNullable<Event['xdata']> as Other extends Name ? never : Other
        ]: NonNullable<Event['xdata']>[Other];
      } & { readonly [Decoded in Name]: XdataValue<Value> | XdataRefused | XdataFailure };
    }
  : Event;

/**
 * Decodes the hex of one XDATA result with an io-ts codec, and adds the outcome to it as `value`. Data that the
 * codec refuses turns the result into a failure that keeps its `data`. A failed access stays as it is.
 * {@link xdataText} and {@link xdataNumber} make the usual codecs.
 *
 * ```text
 * xdata.user                    002A   FFFF      failed |
 * decodeXdata('user', Weight)   42     refused   failed |
 * ```
 *
 * Completion, errors and events that are not reads pass at once. A read with no result of that name ends the
 * stream with a `missing-field` error.
 *
 * @example
 * ```ts
 * import type { TagRead, XdataResult } from '@rxfid/codec';
 * import { completeXdata, decodeXdata } from '@rxfid/operators';
 * import * as t from 'io-ts';
 * import type { Observable } from 'rxjs';
 *
 * declare const reads: Observable<TagRead & { xdata: { user: XdataResult } }>;
 *
 * const Grams = new t.Type<number, string, string>(
 *   'Grams',
 *   t.number.is,
 *   (hex, context) => (hex === 'FFFF' ? t.failure(hex, context, 'not weighed') : t.success(parseInt(hex, 16))),
 *   (grams) => grams.toString(16).toUpperCase().padStart(4, '0'),
 * );
 *
 * reads.pipe(decodeXdata('user', Grams), completeXdata()).subscribe((read) => console.log(read.xdata.user.value));
 * ```
 */
export function decodeXdata<Event extends InventoryEvent, Name extends string, Value>(
  name: Name,
  codec: Decoder<string, Value>,
): OperatorFunction<Event, DecodedXdata<Event, Name, Value>> {
  checkArgument('decodeXdata', 'name', name, matching(/./s, 'the name of an XDATA result'));
  checkArgument('decodeXdata', 'codec', codec, withMethod('decode', 'an io-ts codec'));

  const decodeRead = map((event: Event): InventoryEvent => {
    if (event.type !== 'read') return event;
    const results = resultsOf(event, 'decodeXdata');
    if (!Object.hasOwn(results, name)) {
      throw new StreamError(
        'missing-field',
        `decodeXdata() needs xdata.${name}, but the read of tag ${event.epc} has only ` +
          `${JSON.stringify(Object.keys(results))}. Use a name that the inventory asks for.`,
      );
    }
    return { ...event, xdata: { ...results, [name]: decode(results[name]!, codec) } };
  });
  return decodeRead as OperatorFunction<Event, DecodedXdata<Event, Name, Value>>;
}

function decode<Value>(
  result: XdataResult,
  codec: Decoder<string, Value>,
): XdataValue<Value> | XdataRefused | XdataFailure {
  if (!result.ok) return result;
  const decoded = codec.decode(result.data);
  if (decoded._tag === 'Right') return { ...result, value: decoded.right };
  const why = decoded.left.find((error) => error.message !== undefined)?.message;
  const message = why === undefined ? `not a valid ${codec.name}` : `not a valid ${codec.name}: ${why}`;
  return { ok: false, reason: 'refused', message, data: result.data };
}
