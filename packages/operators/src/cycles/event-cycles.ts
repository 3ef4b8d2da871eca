import type { InventoryEvent, TagRead } from '@rxfid/codec';
import { finite, flag, integer } from '@rxfid/codec/internal';
import type { OperatorFunction } from 'rxjs';
import { checkOptions, invalidOption } from '../check-options.js';
import { keyed } from '../keyed/keyed.js';
import { keyedOptionTypes, type KeyedOptions } from '../keyed/options.js';
import { CycleTracker } from './cycle-tracker.js';
import type { Member } from './cycle-tracker.js';
import type { CycleEvent } from './events.js';

/** The options of {@link eventCycles}. Give `periodMs`, `stableMs` or both: the first to be met ends a cycle. */
export interface EventCycleOptions<Read = TagRead> extends KeyedOptions<Read> {
  /** How long a cycle lasts. */
  readonly periodMs?: number;
  /** A cycle ends when no tag that is new to it has been read for this long. */
  readonly stableMs?: number;
  /**
   * How many cycles in a row are reported in which no event came and nothing changed, up to 100,000. Reports
   * then rest until the next event, so that a leap in time cannot flood the stream. Default: 10.
   */
  readonly maxIdleCycles?: number;
  /**
   * Keeps a tag in the set for as long as the crowd around it explains its silence, although a whole cycle has missed
   * it. A small field is not affected. Default: `false`.
   */
  readonly waitForTurn?: boolean;
}

/**
 * Reports the tags in the field in back-to-back cycles, in the manner of GS1's Application Level Events (ALE):
 * the current set, with its additions and deletions since the cycle before. The first event starts the first
 * cycle.
 *
 * A tag is deleted only when its reader has listened for a whole cycle's length without hearing it, so a gap
 * deletes nothing. In a crowd, a tag's turn can take longer than a cycle, so set `waitForTurn`. It needs
 * neither RSSI nor antennas.
 *
 * ```text
 * reads                          a-b--b--------|
 * eventCycles({ periodMs: 4 })   ----1---2---3-|     1: +a +b   2: -a   3: -b
 * ```
 *
 * On completion or an error, a cycle that has had a read is emitted first, marked `partial`. Events that are
 * not reads pass through. An evicted tag is left out of `current`, and is a deletion if it had been reported.
 *
 * @example
 * ```ts
 * import type { TagRead } from '@rxfid/codec';
 * import { eventCycles } from '@rxfid/operators';
 * import { first } from 'rxjs';
 * import type { Observable } from 'rxjs';
 *
 * declare const reads: Observable<TagRead>;
 *
 * // Count a pallet: finish when no new tag has shown up for a second.
 * reads.pipe(eventCycles({ stableMs: 1000 }), first()).subscribe((cycle) => console.log(cycle.current.length));
 * ```
 */
export function eventCycles<Event extends InventoryEvent>(
  options: EventCycleOptions<NoInfer<Extract<Event, TagRead>>>,
): OperatorFunction<Event, CycleEvent | Exclude<Event, TagRead>> {
  checkOptions('eventCycles', options, {
    periodMs: finite(1),
    stableMs: finite(1),
    maxIdleCycles: integer(0, 100_000),
    waitForTurn: flag(),
    ...keyedOptionTypes(),
  });
  const { periodMs = Infinity, stableMs = Infinity, maxIdleCycles = 10 } = options;
  if (periodMs === Infinity && stableMs === Infinity) {
    throw invalidOption('eventCycles', 'give periodMs, stableMs or both, or no cycle would ever end.');
  }
  return keyed<Event, Member, CycleEvent>(options, {
    name: 'eventCycles',
    skipsGaps: true,
    maxTurnMs: options.waitForTurn ? Infinity : 0,
    track: (context) => new CycleTracker(context, { periodMs, stableMs, maxIdleCycles }),
  });
}
