import type { InventoryEvent, TagRead } from '@rxfid/codec';
import type { OperatorFunction } from 'rxjs';
import { keyed, type Context, type Tracker } from '../keyed/keyed.js';
import { withIdentity } from '../keyed/tag-ref.js';
import type { Draft, Place } from '../keyed/tag-ref.js';
import type { Entry } from '../keyed/tag-table.js';
import type { ArrivedEvent, DepartedEvent, MovedEvent, PresenceEvent, PresenceEventOf } from './events.js';
import { KnownTags, type KnownTag } from './known-tags.js';
import { presenceSettings, type PresenceOptions, type PresenceSettings } from './settings.js';
import { STEADY_COLUMNS, SteadyTags, type StoredTag } from './steady-tags.js';
import { TrackedTag } from './tracked-tag.js';

/**
 * Turns reads into `arrived`, `moved` and `departed` events.
 *
 * A tag departs when it has been silent for `departAfterMs`, or longer if its reads have been patchy or it is
 * waiting for its turn in a crowd. It moves when another antenna or reader reads it better by a margin, which
 * shrinks as the old place stays silent. Give it an inventory's `events`, and time in which the tag's reader was
 * paused, disconnected or stopped does not count as silence. It needs neither RSSI nor antennas.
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
): OperatorFunction<Event, PresenceEventOf<Extract<Event, TagRead>> | Exclude<Event, TagRead>> {
  const settings = presenceSettings(options);
  const { present = [] } = options;

  return keyed<Event, StoredTag, PresenceEventOf<Extract<Event, TagRead>>>(options, {
    name: 'presence',
    skipsGaps: true,
    ownColumns: STEADY_COLUMNS,
    maxTurnMs: options.maxDepartAfterMs ?? (options.departAfterMs === undefined ? Infinity : 0),
    track: (context) => trackPresence(context, settings, present),
  });
}

function trackPresence(
  { table, clock, emit }: Context<StoredTag, PresenceEvent>,
  settings: PresenceSettings,
  present: readonly KnownTag[],
): Tracker<TagRead, StoredTag> {
  const steady = new SteadyTags(table, clock, settings);
  const known = present.length > 0 ? new KnownTags(present) : undefined;

  function resume(knownTag: KnownTag): Entry<StoredTag> {
    const tag = new TrackedTag({ ...knownTag, time: knownTag.since });
    tag.lastSeen = knownTag.lastSeen ?? knownTag.since;
    tag.arrived = true;
    // Nothing is known of how often it is read, so it has the longest time-out.
    return table.add(knownTag.key ?? knownTag.epc, tag, settings.maxDepartAfterMs);
  }

  function add(read: TagRead, key: string): Entry<StoredTag> {
    const knownTag = known?.take(key);
    if (knownTag !== undefined) return resume(knownTag);
    return table.add(key, new TrackedTag(read), settings.departAfterMs);
  }

  return {
    onEvent({ reader }) {
      if (known?.isEmpty === false) known.takeAllOf(reader).forEach(resume);
    },
    read(read, key) {
      if (steady.tryRead(read, key)) return;
      const entry = table.get(key) ?? add(read, key);
      const tag = steady.restore(entry);
      const from = tag.place;
      tag.addRead(read, table.ageMs(entry), table.turnMs(entry), settings);
      table.renew(entry, tag.timeoutMs(settings));

      if (tag.arrived) {
        if (tag.place !== from) emit(moved(key, tag, clock.stamp(), from));
      } else if (tag.count >= settings.arriveAfterReads && tag.ageMs >= settings.arriveAfterMs) {
        tag.arrived = true;
        emit(placed('arrived', key, tag, clock.stamp()));
      }
      steady.store(entry, tag, read);
    },
    release(entry, why) {
      const tag = steady.restore(entry);
      if (!tag.arrived) return;
      const event = departed(entry.key, tag, clock.stamp(entry.reader));
      emit(why === 'evicted' ? { ...event, evicted: true } : event);
    },
  };
}

function placed<Type extends 'arrived' | 'moved'>(
  type: Type,
  key: string,
  { epc, pc, place }: TrackedTag,
  time: number,
): Omit<ArrivedEvent, 'type'> & { type: Type } {
  const event = withIdentity({ type, epc, pc, time }, key, place);
  return Number.isNaN(place.meanRssi) ? event : Object.assign(event, { rssi: place.meanRssi });
}

function moved(key: string, tag: TrackedTag, time: number, from: Place): MovedEvent {
  const event: Draft<MovedEvent> = placed('moved', key, tag, time);
  if (from.antenna !== undefined) event.fromAntenna = from.antenna;
  if (from.reader !== undefined) event.fromReader = from.reader;
  return event;
}

function departed(key: string, tag: TrackedTag, time: number): DepartedEvent {
  const { epc, pc, firstSeen, lastSeen, count } = tag;
  return withIdentity({ type: 'departed', epc, pc, time, firstSeen, lastSeen, count }, key, tag.place);
}
