import type { InventoryEvent, TagRead } from '@rxfid/codec';
import { positive } from '@rxfid/codec/internal';
import type { OperatorFunction } from 'rxjs';
import { checkOptions } from '../check-options.js';
import { keyed } from '../keyed/keyed.js';
import { keyedOptionTypes, type KeyedOptions } from '../keyed/options.js';
import { withIdentity } from '../keyed/tag-ref.js';
import type { TagRef } from '../keyed/tag-ref.js';
import { Tally } from './tally.js';
import type { ReadStats } from './tally.js';

/** The options of an operator that sums up each tag's reads over a window. */
export interface WindowOptions<Read = TagRead> extends KeyedOptions<Read> {
  /** How long a window lasts from the tag's first read. A read exactly this much later opens the next. */
  readonly windowMs: number;
}

/** One tag's reads in one window. `antenna` and `reader` are those of the strongest. */
export interface SightingEvent<Read extends TagRead = TagRead> extends TagRef, ReadStats {
  /** Tells this event from the others. */
  readonly type: 'sighting';
  /** The end of the window, in milliseconds since the Unix epoch. */
  readonly time: number;
  /** The strongest read, or the first if none has an RSSI. */
  readonly read: Read;
  /** Present when the window was closed early because `maxTags` was reached. */
  readonly evicted?: true;
}

/**
 * Sums up each tag's reads in one sighting for each window: count, first and last seen, peak and mean RSSI.
 *
 * ```text
 * reads                        a-ab----a-|
 * sightings({ windowMs: 4 })   ----A--B--(A|)
 * ```
 *
 * On completion or an error, open windows are emitted first, with the times at which they would have closed.
 * Events that are not reads pass through.
 *
 * @example
 * ```ts
 * import type { TagRead } from '@rxfid/codec';
 * import { sightings } from '@rxfid/operators';
 * import type { Observable } from 'rxjs';
 *
 * declare const reads: Observable<TagRead>;
 *
 * reads.pipe(sightings({ windowMs: 1000 })).subscribe((tag) => console.log(tag.epc, tag.count, tag.peakRssi));
 * ```
 */
export function sightings<Event extends InventoryEvent>(
  options: WindowOptions<NoInfer<Extract<Event, TagRead>>>,
): OperatorFunction<Event, SightingEvent<Extract<Event, TagRead>> | Exclude<Event, TagRead>> {
  type Read = Extract<Event, TagRead>;
  checkOptions('sightings', options, { windowMs: positive(), ...keyedOptionTypes() }, ['windowMs']);
  const { windowMs } = options;

  return keyed<Event, Tally<Read>, SightingEvent<Read>>(options, {
    name: 'sightings',
    drains: true,
    track: ({ table, clock, emit }) => ({
      read(read, key) {
        const entry = table.get(key);
        if (entry === undefined) table.add(key, new Tally(read), windowMs);
        else entry.state.add(read);
      },
      release({ key, state: tally, reader }, why) {
        const read = tally.strongest;
        const head = { type: 'sighting', epc: read.epc, pc: read.pc, time: clock.stamp(reader) } as const;
        const sighting = Object.assign(withIdentity(head, key, read), tally.stats(), { read });
        emit(why === 'evicted' ? { ...sighting, evicted: true } : sighting);
      },
    }),
  });
}
