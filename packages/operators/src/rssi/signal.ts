import type { TagRead } from '@rxfid/codec';
import type { Observable } from 'rxjs';
import { StreamError } from '../error.js';

/**
 * An operator that needs `rssi`. It takes reads whose type may have one, such as `TagRead`, and it is a type
 * error to give it reads whose type rules one out.
 */
export type SignalOperator<In, Out> = (
  source: Observable<In> &
    ([Extract<In, TagRead>] extends [{ readonly type: 'read'; readonly rssi?: undefined }]
      ? 'These reads have no rssi. Use an inventory mode with signal fields.'
      : unknown),
) => Observable<Out>;

/** A read's RSSI. Without one the operator would drop or misjudge every read, so that is an error. */
export function rssiOf(read: TagRead, operator: string): number {
  if (read.rssi !== undefined && Number.isFinite(read.rssi)) return read.rssi;
  throw new StreamError(
    'missing-field',
    `${operator}() needs rssi, but the read of tag ${read.epc} has none. ` +
      'Use an inventory mode with signal fields (T2, T4 or T6).',
  );
}
