import type { InventoryEvent, TagRead } from '@rxfid/codec';
import { finite, positive } from '@rxfid/codec/internal';
import type { OperatorFunction } from 'rxjs';
import { checkOptions } from '../check-options.js';
import { keyed } from '../keyed/keyed.js';
import { keyedOptionTypes, type KeyedOptions } from '../keyed/options.js';
import { withIdentity, type PlaceOf, type TagRef } from '../keyed/tag-ref.js';
import { Tally, type ReadStats } from './tally.js';

/** The options of {@link passes}. */
export interface PassOptions<Read = TagRead> extends KeyedOptions<Read> {
  /** The silence that ends a pass. Default: 2000, or in a crowd as long as the tag's turn may take. */
  readonly quietMs?: number;
  /**
   * The least time from the peak of a tag's last reported pass to the peak of its next, such as the fastest possible
   * lap. A pass that comes sooner is not reported. Default: 0.
   */
  readonly minIntervalMs?: number;
}

/** A tag went past. `antenna` and `reader` are those of its strongest read. */
export interface PassEvent<Read extends TagRead = TagRead> extends TagRef, ReadStats {
  /** Tells this event from the others. */
  readonly type: 'pass';
  /**
   * When the signal peaked, in milliseconds since the Unix epoch. If several reads were equally strong, or none has an
   * RSSI, it is halfway between the first and the last of them.
   */
  readonly time: number;
  /** The first of the strongest reads. */
  readonly read: Read;
  /** Present when the pass was ended early because `maxTags` was reached. */
  readonly evicted?: true;
}

/** Peaks are in stream time. */
interface PassState<Read extends TagRead> {
  /** Absent between two passes. */
  tally?: Tally<Read>;
  peakStart: number;
  peakEnd: number;
  readonly lastReportedPeak: number;
}

/**
 * Gives one event for each time that a tag goes past, however slowly, stamped at the moment when its signal peaked.
 * Use it to time a race or to follow items on a conveyor.
 *
 * ```text
 * rssi of a tag            3-7-9-5-------4-8-----|
 * passes({ quietMs: 4 })   ----------P---------P-|     stamped at the 9, and at the 8
 * ```
 *
 * A pass is known only once the tag has fallen silent, so its `time` is earlier than that of the events just before it,
 * and passes that overlap can come out of order. On completion or an error, passes under way are emitted first. Events
 * that are not reads pass through, and gaps do not count as silence.
 *
 * @example
 * ```ts
 * import type { TagRead } from '@rxfid/codec';
 * import { passes } from '@rxfid/operators';
 * import type { Observable } from 'rxjs';
 *
 * declare const reads: Observable<TagRead>;
 *
 * reads.pipe(passes({ minIntervalMs: 30_000 })).subscribe((lap) => console.log(lap.epc, new Date(lap.time)));
 * ```
 */
export function passes<Event extends InventoryEvent>(
  options: PassOptions<NoInfer<Extract<Event, TagRead>>> = {},
): OperatorFunction<
  Event,
  (PassEvent<Extract<Event, TagRead>> & PlaceOf<Extract<Event, TagRead>>) | Exclude<Event, TagRead>
> {
  type Read = Extract<Event, TagRead>;
  checkOptions('passes', options, { quietMs: positive(), minIntervalMs: finite(0), ...keyedOptionTypes() });
  const { quietMs = 2000, minIntervalMs = 0 } = options;
  const between = (lastReportedPeak: number): PassState<Read> => ({
    peakStart: 0,
    peakEnd: 0,
    lastReportedPeak,
  });

  return keyed<Event, PassState<Read>, PassEvent<Read> & PlaceOf<Read>>(options, {
    name: 'passes',
    skipsGaps: true,
    drains: true,
    maxTurnMs: options.quietMs === undefined ? Infinity : 0,
    track: ({ table, clock, emit }) => ({
      read(read, key) {
        const entry = table.get(key) ?? table.add(key, between(-Infinity), quietMs);
        table.renew(entry, quietMs);
        const pass = entry.state;
        if (pass.tally === undefined) pass.tally = new Tally(read);
        else pass.tally.add(read);
        if (pass.tally.strongest === read) pass.peakStart = clock.now;
        if (pass.tally.strongest.rssi === read.rssi) pass.peakEnd = clock.now;
      },
      release({ key, state: { tally, peakStart, peakEnd, lastReportedPeak }, reader }, why) {
        if (tally === undefined) return;
        const halfPeakMs = Math.floor((peakEnd - peakStart) / 2);
        const isReported = peakStart + halfPeakMs - lastReportedPeak >= minIntervalMs;
        const peak = isReported ? peakStart + halfPeakMs : lastReportedPeak;
        const rememberMs = peak + minIntervalMs - clock.now;
        if (why === 'due' && rememberMs > 0) table.add(key, between(peak), rememberMs, reader);
        if (!isReported) return;

        const read = tally.strongest;
        const head = { type: 'pass', epc: read.epc, pc: read.pc, time: read.time + halfPeakMs } as const;
        const event = { ...withIdentity(head, key, read), ...tally.stats(), read };
        emit((why === 'evicted' ? { ...event, evicted: true } : event) as PassEvent<Read> & PlaceOf<Read>);
      },
    }),
  });
}
