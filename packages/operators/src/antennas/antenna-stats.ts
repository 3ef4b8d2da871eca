import type { InventoryEvent, TagRead } from '@rxfid/codec';
import { positive } from '@rxfid/codec/internal';
import type { OperatorFunction } from 'rxjs';
import { checkOptions } from '../check-options.js';
import type { WindowOptions } from '../dedup/sightings.js';
import { Tally } from '../dedup/tally.js';
import type { ReadStats } from '../dedup/tally.js';
import { keyed } from '../keyed/keyed.js';
import { keyedOptionTypes } from '../keyed/options.js';
import { isSamePlace, withIdentity, withPlace } from '../keyed/tag-ref.js';
import type { Place, TagRef } from '../keyed/tag-ref.js';

/** How one antenna heard one tag in one window. */
export interface AntennaStats extends Place, ReadStats {}

/** How each antenna heard one tag in one window. `antenna` and `reader` give the best of them. */
export interface AntennaStatsEvent extends TagRef {
  /** Tells this event from the others. */
  readonly type: 'antennas';
  /** The end of the window, in milliseconds since the Unix epoch. */
  readonly time: number;
  /** The antennas that heard the tag, best first: by mean RSSI, then by count, then by which heard it first. */
  readonly antennas: readonly AntennaStats[];
  /** Present when the window was closed early because `maxTags` was reached. */
  readonly evicted?: true;
}

/**
 * Reports, for each tag and window, how each antenna heard it and which heard it best. In a merged stream,
 * each reader's antennas are counted apart.
 *
 * ```text
 * reads of a tag, by antenna      1-2-2----1-|
 * antennaStats({ windowMs: 6 })   ------2----(1|)     the best antenna
 * ```
 *
 * On completion or an error, open windows are emitted first, with the times at which they would have closed.
 * Events that are not reads pass through.
 *
 * @example
 * ```ts
 * import type { TagRead } from '@rxfid/codec';
 * import { antennaStats } from '@rxfid/operators';
 * import type { Observable } from 'rxjs';
 *
 * declare const reads: Observable<TagRead>;
 *
 * reads.pipe(antennaStats({ windowMs: 1000 })).subscribe((tag) => {
 *   console.log(`${tag.epc} is heard best by antenna ${tag.antenna}`);
 *   console.table(tag.antennas);
 * });
 * ```
 */
export function antennaStats<Event extends InventoryEvent>(
  options: WindowOptions<NoInfer<Extract<Event, TagRead>>>,
): OperatorFunction<Event, AntennaStatsEvent | Exclude<Event, TagRead>> {
  checkOptions('antennaStats', options, { windowMs: positive(), ...keyedOptionTypes() }, ['windowMs']);
  const { windowMs } = options;

  return keyed<Event, Tally<TagRead>[], AntennaStatsEvent>(options, {
    name: 'antennaStats',
    drains: true,
    track: ({ table, clock, emit }) => ({
      read(read, key) {
        const tallies = (table.get(key) ?? table.add(key, [], windowMs)).state;
        const tally = tallies.find(({ strongest }) => isSamePlace(strongest, read));
        if (tally === undefined) tallies.push(new Tally(read));
        else tally.add(read);
      },
      release({ key, state: tallies, reader }, why) {
        const { epc, pc } = tallies[0]!.strongest;
        const antennas = tallies.map((tally) => withPlace(tally.stats(), tally.strongest)).sort(bestFirst);
        const time = clock.stamp(reader);
        const event = withIdentity({ type: 'antennas', epc, pc, time, antennas }, key, antennas[0]!);
        emit(why === 'evicted' ? { ...event, evicted: true } : event);
      },
    }),
  });
}

function bestFirst(one: AntennaStats, other: AntennaStats): number {
  if (one.meanRssi === other.meanRssi) return other.count - one.count;
  return (other.meanRssi ?? -Infinity) - (one.meanRssi ?? -Infinity);
}
