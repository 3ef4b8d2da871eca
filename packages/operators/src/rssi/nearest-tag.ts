import type { InventoryEvent, TagRead } from '@rxfid/codec';
import { finite, positive } from '@rxfid/codec/internal';
import { checkOptions } from '../check-options.js';
import { keyed } from '../keyed/keyed.js';
import type { Context, Tracker } from '../keyed/keyed.js';
import { keyedOptionTypes, type KeyedOptions } from '../keyed/options.js';
import type { Entry } from '../keyed/tag-table.js';
import { rssiOf } from './signal.js';
import type { SignalOperator } from './signal.js';

/** The options of {@link nearestTag}. */
export interface NearestTagOptions<Read = TagRead> extends KeyedOptions<Read> {
  /** By how much another tag's mean RSSI must exceed the nearest tag's. Default: 3. */
  readonly marginDb?: number;
  /** For how long it must do so, or be read at all when there is no nearest tag. Default: 300. */
  readonly holdMs?: number;
  /**
   * How long a tag may go unread before it is out of the running. Gaps do not count. Default: 1000, or in a crowd as
   * long as the tag's turn may take.
   */
  readonly lostAfterMs?: number;
}

/** The nearest tag has changed. */
export interface NearestEvent<Read extends TagRead = TagRead> {
  /** Tells this event from the others. */
  readonly type: 'nearest';
  /** When it changed, in milliseconds since the Unix epoch. */
  readonly time: number;
  /** The latest read of the tag that is now nearest, or `null` when none is left. */
  readonly read: Read | null;
}

interface Contender<Read> {
  read: Read;
  count: number;
  meanRssi: number;
  /** For how long it has been ahead at each of its reads, if it was at the last. */
  aheadMs: number | undefined;
}

/** After this many reads, each new one has a fixed share of the mean, so that it follows a tag that moves. */
const MEAN_SPAN_READS = 4;

/**
 * Tells which tag is nearest, by mean RSSI, and again whenever that changes. A margin and a hold time keep it
 * from flickering between tags that lie side by side.
 *
 * ```text
 * reads (b is stronger)                       a-a-abab-b-----|
 * nearestTag({ holdMs: 2, lostAfterMs: 4 })   --a----b-----0-|     0: none
 * ```
 *
 * Completion, errors and events that are not reads pass at once. A read with no `rssi` ends the stream with a
 * `missing-field` error.
 *
 * @example
 * ```ts
 * import type { TagRead } from '@rxfid/codec';
 * import { nearestTag } from '@rxfid/operators';
 * import type { Observable } from 'rxjs';
 *
 * declare const reads: Observable<TagRead>;
 *
 * reads.pipe(nearestTag()).subscribe(({ read }) => console.log(read?.epc ?? 'The desk is empty'));
 * ```
 */
export function nearestTag<Event extends InventoryEvent>(
  options: NearestTagOptions<NoInfer<Extract<Event, TagRead>>> = {},
): SignalOperator<Event, NearestEvent<Extract<Event, TagRead>> | Exclude<Event, TagRead>> {
  type Read = Extract<Event, TagRead>;
  checkOptions('nearestTag', options, {
    marginDb: finite(0),
    holdMs: finite(0),
    lostAfterMs: positive(),
    ...keyedOptionTypes(),
  });
  return keyed<Event, Contender<Read>, NearestEvent<Read>>(options, {
    name: 'nearestTag',
    skipsGaps: true,
    maxTurnMs: options.lostAfterMs === undefined ? Infinity : 0,
    track: (context) => trackNearest(context, options),
  });
}

function trackNearest<Read extends TagRead>(
  { table, clock, emit }: Context<Contender<Read>, NearestEvent<Read>>,
  { marginDb = 3, holdMs = 300, lostAfterMs = 1000 }: NearestTagOptions<never>,
): Tracker<Read, Contender<Read>> {
  let nearest: Contender<Read> | undefined;
  let challenger: Entry<Contender<Read>> | undefined;

  /** Tags that are put down together finish their holds in any order, so the weaker wait for the strongest. */
  function isOutdone(tag: Contender<Read>): boolean {
    if (challenger?.state.aheadMs === undefined || table.ageMs(challenger) > holdMs) return false;
    return challenger.state.meanRssi > tag.meanRssi;
  }

  function elect(isEligible: (entry: Entry<Contender<Read>>) => boolean): void {
    nearest = undefined;
    for (const entry of table.values()) {
      const tag = entry.state;
      if (isEligible(entry) && tag.meanRssi > (nearest?.meanRssi ?? -Infinity)) nearest = tag;
      tag.aheadMs = undefined;
    }
    emit({ type: 'nearest', time: clock.stamp(), read: nearest?.read ?? null });
  }

  return {
    read(read, key) {
      const rssi = rssiOf(read, 'nearestTag');
      const entry =
        table.get(key) ?? table.add(key, { read, count: 0, meanRssi: 0, aheadMs: undefined }, lostAfterMs);
      const tag = entry.state;
      const sinceLastMs = table.ageMs(entry);
      table.renew(entry, lostAfterMs);
      tag.read = read;
      tag.count += 1;
      tag.meanRssi += (rssi - tag.meanRssi) / Math.min(tag.count, MEAN_SPAN_READS);

      if (nearest !== undefined && tag.meanRssi <= nearest.meanRssi + marginDb) {
        tag.aheadMs = undefined;
        return;
      }
      tag.aheadMs = tag.aheadMs === undefined ? 0 : tag.aheadMs + sinceLastMs;
      if (isOutdone(tag)) return;
      challenger = entry;
      if (tag.aheadMs >= holdMs) elect((other) => other === entry);
    },
    release({ state }) {
      state.aheadMs = undefined;
      // Tags that were taken away with the nearest are about to be lost too, and must not each get a turn.
      if (state !== nearest) return;
      elect(
        (entry) =>
          entry.state.count > 1 && table.ageMs(entry) < Math.max(lostAfterMs, table.turnMs(entry)) / 2,
      );
    },
  };
}
