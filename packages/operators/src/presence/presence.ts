import type { InventoryEvent, TagRead } from '@rxfid/codec';
import type { OperatorFunction } from 'rxjs';
import { NO_ROW } from '../keyed/key-index.js';
import { keyed } from '../keyed/keyed.js';
import { withIdentity } from '../keyed/tag-ref.js';
import type { Draft, Place } from '../keyed/tag-ref.js';
import type { Entry } from '../keyed/tag-table.js';
import type { ArrivedEvent, DepartedEvent, MovedEvent, PresenceEvent } from './events.js';
import { presenceSettings } from './settings.js';
import type { PresenceOptions } from './settings.js';
import { STEADY_COLUMNS, SteadyTags } from './steady-tags.js';
import type { Kept } from './steady-tags.js';
import { Visit } from './visit.js';

/**
 * Turns reads into `arrived`, `moved` and `departed` events.
 *
 * A tag departs when it has been silent for `departAfterMs`, or longer if its reads have been patchy. It moves
 * when another antenna or reader hears it better by a margin, which shrinks as the old place stays silent.
 * Give it an inventory's `events`, and time in which the tag's reader was paused, disconnected or stopped does
 * not count as silence. It needs neither RSSI nor antennas.
 *
 * ```text
 * reads of a tag, by antenna       1-1-2-2-2------|
 * presence({ departAfterMs: 5 })   A-----M------D-|     if antenna 2 hears it better
 * ```
 *
 * Completion and errors pass at once: tags that are still present do not depart. Events that are not reads
 * pass through.
 *
 * @example
 * ```ts
 * import type { InventoryEvent } from '@rxfid/codec';
 * import { presence } from '@rxfid/operators';
 * import type { Observable } from 'rxjs';
 *
 * declare const events: Observable<InventoryEvent>;
 *
 * events.pipe(presence({ arriveAfterReads: 2 })).subscribe((event) => {
 *   if (event.type === 'arrived') console.log(`${event.epc} is at antenna ${event.antenna}`);
 *   if (event.type === 'departed') console.log(`${event.epc} has left`);
 * });
 * ```
 */
export function presence<Event extends InventoryEvent>(
  options: PresenceOptions<NoInfer<Extract<Event, TagRead>>> = {},
): OperatorFunction<Event, PresenceEvent | Exclude<Event, TagRead>> {
  const settings = presenceSettings(options);

  return keyed<Event, Kept, PresenceEvent>(options, {
    name: 'presence',
    skipsGaps: true,
    ownColumns: STEADY_COLUMNS,
    track({ table, clock, emit }) {
      const steady = new SteadyTags(table, clock, settings);

      function hear(entry: Entry<Kept>, visit: Visit, read: TagRead): void {
        const from = visit.spot;
        visit.hear(read, table.ageMs(entry), settings);
        table.renew(entry, visit.patienceMs(settings));

        if (visit.arrived) {
          if (visit.spot !== from) emit(moved(entry.key, visit, clock.stamp(), from));
        } else if (visit.count >= settings.arriveAfterReads && visit.ageMs >= settings.arriveAfterMs) {
          visit.arrived = true;
          emit(placed('arrived', entry.key, visit, clock.stamp()));
        }
        steady.keep(entry, visit, read);
      }

      return {
        read(read, key) {
          const row = table.rowOf(key);
          if (row === NO_ROW) {
            const visit = new Visit(read);
            hear(table.add(key, visit, settings.departAfterMs), visit, read);
          } else if (!steady.hear(row, read, key)) {
            const entry = table.at(row);
            hear(entry, steady.restore(entry), read);
          }
        },
        release(entry, why) {
          const visit = steady.restore(entry);
          if (!visit.arrived) return;
          const event = departed(entry.key, visit, clock.stamp(entry.reader));
          emit(why === 'evicted' ? { ...event, evicted: true } : event);
        },
      };
    },
  });
}

function placed<Type extends 'arrived' | 'moved'>(
  type: Type,
  key: string,
  { epc, pc, spot }: Visit,
  time: number,
): Omit<ArrivedEvent, 'type'> & { type: Type } {
  const event = withIdentity({ type, epc, pc, time }, key, spot);
  return Number.isNaN(spot.meanRssi) ? event : Object.assign(event, { rssi: spot.meanRssi });
}

function moved(key: string, visit: Visit, time: number, from: Place): MovedEvent {
  const event: Draft<MovedEvent> = placed('moved', key, visit, time);
  if (from.antenna !== undefined) event.fromAntenna = from.antenna;
  if (from.reader !== undefined) event.fromReader = from.reader;
  return event;
}

function departed(key: string, visit: Visit, time: number): DepartedEvent {
  const { epc, pc, firstSeen, lastSeen, count } = visit;
  return withIdentity({ type: 'departed', epc, pc, time, firstSeen, lastSeen, count }, key, visit.spot);
}
