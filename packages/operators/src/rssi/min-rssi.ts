import type { InventoryEvent, TagRead } from '@rxfid/codec';
import { finite, positive, refine } from '@rxfid/codec/internal';
import type * as t from 'io-ts';
import { filter } from 'rxjs';
import { checkArgument, checkOptions } from '../check-options.js';
import { keyed } from '../keyed/keyed.js';
import { keyedOptionTypes, type KeyedOptions } from '../keyed/options.js';
import { rssiOf } from './signal.js';
import type { SignalOperator } from './signal.js';

function relativeDb(): t.Type<number> {
  return refine('a level in relative dB, which runs from 3 to 33 and is not dBm', finite(0).is);
}

/** The options of {@link minRssi}. Without hysteresis it keeps no state, and the others have no effect. */
export interface MinRssiOptions<Read = TagRead> extends KeyedOptions<Read> {
  /** How far below the floor a tag that has reached it may sink and still pass. Default: 0. */
  readonly hysteresisDb?: number;
  /** How long a tag may go unread before it has to reach the floor again. Default: 2000, or more in a crowd. */
  readonly forgetAfterMs?: number;
}

/**
 * Keeps reads whose RSSI is at or above a floor, in the reader's relative dB (3 to 33).
 *
 * With hysteresis, a tag that has reached the floor passes until a read is more than `hysteresisDb` below it.
 *
 * ```text
 * rssi                               11  13  11  9   11  12 |
 * minRssi(12)                        --  13  --  --  --  12 |
 * minRssi(12, { hysteresisDb: 2 })   --  13  11  --  --  12 |
 * ```
 *
 * Completion, errors and events that are not reads pass at once. A read with no `rssi` ends the stream with a
 * `missing-field` error.
 *
 * @example
 * ```ts
 * import type { TagRead } from '@rxfid/codec';
 * import { minRssi } from '@rxfid/operators';
 * import type { Observable } from 'rxjs';
 *
 * declare const reads: Observable<TagRead>;
 *
 * reads.pipe(minRssi(12, { hysteresisDb: 3 })).subscribe((read) => console.log(read.epc));
 * ```
 */
export function minRssi<Event extends InventoryEvent>(
  floor: number,
  options: MinRssiOptions<NoInfer<Extract<Event, TagRead>>> = {},
): SignalOperator<Event, Event> {
  checkArgument('minRssi', 'floor', floor, relativeDb());
  checkOptions('minRssi', options, {
    hysteresisDb: finite(0),
    forgetAfterMs: positive(),
    ...keyedOptionTypes(),
  });
  const { hysteresisDb = 0, forgetAfterMs = 2000 } = options;

  if (hysteresisDb === 0) {
    return filter<Event>((event) => event.type !== 'read' || rssiOf(event, 'minRssi') >= floor);
  }
  return keyed<Event, undefined, Event>(options, {
    name: 'minRssi',
    skipsGaps: true,
    maxTurnMs: options.forgetAfterMs === undefined ? Infinity : 0,
    track: ({ table, emit }) => ({
      read(read, key) {
        const admitted = table.get(key);
        if (rssiOf(read, 'minRssi') < (admitted ? floor - hysteresisDb : floor)) {
          if (admitted) table.remove(admitted);
          return;
        }
        table.renew(admitted ?? table.add(key, undefined, forgetAfterMs), forgetAfterMs);
        emit(read);
      },
    }),
  });
}
