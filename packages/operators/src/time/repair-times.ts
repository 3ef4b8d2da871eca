import type { InventoryEvent, TagRead } from '@rxfid/codec';
import type { MonoTypeOperatorFunction } from 'rxjs';
import { checkOptions } from '../check-options.js';
import { timedOptionTypes, type TimedOptions } from '../keyed/options.js';
import { LineCounter, type Stamp } from './line-counter.js';
import { timed } from './timed.js';

/** For how long events are held after a read that seems late, to see whether more come in a bunch. */
const HOLD_MS = 50;
const MAX_HELD = 10_000;

/**
 * Gives reads that reached the host late the times at which they were taken. A read's `time` is when the host got it, so
 * after a stall of the process or the network, reads that were taken seconds apart share one millisecond. This spreads
 * them out again by `readerClock`, the counter on each tag line.
 *
 * ```text
 * taken           a-b-c-d-e
 * received        a-------(bcde)
 * repairTimes()   a--------(bcde)     with the times of the first line
 * ```
 *
 * It changes nothing until it has seen the counter keep pace with the host's clock for a second, and never changes a read
 * that came on time or has no counter. After a read that seems late, all events are held for 50 ms, and keep their order.
 * On completion or an error, they are emitted first. Put it before any other operator.
 *
 * @example
 * ```ts
 * import { inventory, passes, repairTimes } from '@rxfid/operators';
 * import type { Reader } from '@rxfid/reader';
 *
 * declare const reader: Reader;
 *
 * inventory(reader)
 *   .pipe(repairTimes(), passes())
 *   .subscribe((pass) => console.log(pass.epc, new Date(pass.time)));
 * ```
 */
export function repairTimes<Event extends InventoryEvent>(
  options: TimedOptions = {},
): MonoTypeOperatorFunction<Event> {
  checkOptions('repairTimes', options, timedOptionTypes());

  return timed<Event, Event>(options, (clock, emit) => {
    /** By reader id. */
    const counters: LineCounter[] = [];
    /** For each reader with a late read, the places in `held` of that read and its later ones. */
    const bunches = new Map<LineCounter, number[]>();
    let held: Event[] = [];
    let releaseAt = Infinity;

    function release(): void {
      const events = held;
      for (const [counter, places] of bunches) {
        const times = counter.repair(places.map((place) => events[place] as Stamp));
        places.forEach((place, index) => (events[place] = withTime(events[place]!, times[index]!)));
      }
      bunches.clear();
      held = [];
      releaseAt = Infinity;
      events.forEach((event) => emit(event));
    }

    function addRead(read: Stamp): void {
      const counter = (counters[clock.reader.id] ??= new LineCounter());
      const bunch = bunches.get(counter);
      if (bunch !== undefined) bunch.push(held.length);
      else if (counter.isLate(read)) bunches.set(counter, [held.length]);
      else counter.addRead(read);
    }

    return {
      handle(event) {
        if (hasCounter(event)) addRead(event);
        if (bunches.size === 0) return emit(event);
        releaseAt = Math.min(releaseAt, clock.now + HOLD_MS);
        if (held.push(event) >= MAX_HELD) release();
      },
      dueAt: () => releaseAt,
      fire: release,
      flush: release,
    };
  });
}

function hasCounter(event: InventoryEvent): event is TagRead & Stamp {
  return event.type === 'read' && event.readerClock !== undefined;
}

function withTime<Event extends InventoryEvent>(read: Event, time: number): Event {
  if (time === read.time) return read;
  if (read.skippedMs === undefined) return { ...read, time };
  // Later operators go by `time - skippedMs`, which must not run backwards.
  return { ...read, time, skippedMs: read.skippedMs - (read.time - time) };
}
