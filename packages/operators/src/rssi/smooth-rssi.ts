import type { InventoryEvent, TagRead } from '@rxfid/codec';
import { integer, oneOf, positive } from '@rxfid/codec/internal';
import { checkOptions } from '../check-options.js';
import { keyed } from '../keyed/keyed.js';
import { keyedOptionTypes, type KeyedOptions } from '../keyed/options.js';
import { rssiOf } from './signal.js';
import type { SignalOperator } from './signal.js';

/** The options of {@link smoothRssi}. */
export interface SmoothRssiOptions<Read = TagRead> extends KeyedOptions<Read> {
  /** `mean` is a moving average of the dB values; `median` ignores single spikes. Default: `'mean'`. */
  readonly method?: 'mean' | 'median';
  /** How many of the tag's latest reads to use, up to 1,000. Until it has so many, all are used. Default: 5. */
  readonly reads?: number;
  /** How long a tag may go unread before its earlier reads are forgotten. Default: 2000, or more in a crowd. */
  readonly forgetAfterMs?: number;
}

/**
 * Replaces each read's `rssi` with the mean or median of its tag's latest reads. With several antennas, pass
 * `key: 'epc-antenna'` so that their levels are not mixed.
 *
 * ```text
 * rssi                                         10  12  26  13 |
 * smoothRssi({ reads: 3 })                     10  11  16  17 |
 * smoothRssi({ reads: 3, method: 'median' })   10  11  12  13 |
 * ```
 *
 * No read is delayed or changed in place. Completion, errors and events that are not reads pass at once. A
 * read with no `rssi` ends the stream with a `missing-field` error.
 *
 * @example
 * ```ts
 * import type { TagRead } from '@rxfid/codec';
 * import { minRssi, smoothRssi } from '@rxfid/operators';
 * import type { Observable } from 'rxjs';
 *
 * declare const reads: Observable<TagRead>;
 *
 * reads.pipe(smoothRssi({ method: 'median' }), minRssi(12)).subscribe((read) => console.log(read.rssi));
 * ```
 */
export function smoothRssi<Event extends InventoryEvent>(
  options: SmoothRssiOptions<NoInfer<Extract<Event, TagRead>>> = {},
): SignalOperator<Event, Event> {
  checkOptions('smoothRssi', options, {
    method: oneOf('mean', 'median'),
    reads: integer(1, 1000),
    forgetAfterMs: positive(),
    ...keyedOptionTypes(),
  });
  const { reads = 5, forgetAfterMs = 2000 } = options;
  const smooth = options.method === 'median' ? median : mean;

  return keyed<Event, number[], Event>(options, {
    name: 'smoothRssi',
    skipsGaps: true,
    maxTurnMs: options.forgetAfterMs === undefined ? Infinity : 0,
    track: ({ table, emit }) => ({
      read(read, key) {
        const entry = table.get(key) ?? table.add(key, [], forgetAfterMs);
        table.renew(entry, forgetAfterMs);
        const latest = entry.state;
        if (latest.push(rssiOf(read, 'smoothRssi')) > reads) latest.shift();
        emit({ ...read, rssi: smooth(latest) });
      },
    }),
  });
}

function mean(values: readonly number[]): number {
  // Summing differences keeps a steady level exact, so that it cannot slip under an equal floor.
  const base = values[0]!;
  return base + values.reduce((sum, value) => sum + (value - base), 0) / values.length;
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((one, other) => one - other);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}
