import type { InventoryEvent, TagRead } from '@rxfid/codec';
import {
  presence,
  type DepartedEvent,
  type PresenceEvent,
  type PresenceOptions,
  type PresentTag,
} from '@rxfid/operators';
import { defer, filter, from, concatWith, type OperatorFunction } from 'rxjs';
import type { EventLog } from './event-log.js';
import { isPresenceEvent } from './presence-events.js';

/** Options of {@link resumePresence}. */
export interface ResumeOptions<Read = TagRead> extends Omit<PresenceOptions<Read>, 'present'> {
  /** The names of all the readers. Stored tags of any other reader depart at once. Default: such tags stay. */
  readonly readers?: readonly string[];
}

/**
 * `presence()` that goes on from where the log left off, and gives only its own events. Append them to the same log.
 * After a restart, a tag that stayed causes no event, one that left departs, and a new one arrives. The tags of a
 * reader that is down stay until it is back.
 *
 * @example
 * ```ts
 * import { resumePresence, type ReaderSet } from '@rxfid/service';
 * import { openEventLog } from '@rxfid/service/node';
 *
 * declare const readers: ReaderSet;
 *
 * const log = await openEventLog('site.db');
 * await log.append(readers.events.pipe(resumePresence(log)));
 * ```
 */
export function resumePresence<Event extends InventoryEvent>(
  log: Pick<EventLog, 'presentTags'>,
  options: ResumeOptions<NoInfer<Extract<Event, TagRead>>> = {},
): OperatorFunction<Event, PresenceEvent> {
  const { readers, ...presenceOptions } = options;
  const isRetired = ({ reader }: PresentTag): boolean =>
    readers !== undefined && reader !== undefined && !readers.includes(reader);
  // This throws now for a wrong option, as every operator does.
  presence<Event>(presenceOptions);

  return (source) =>
    defer(() => {
      const stored = log.presentTags();
      const present = stored.filter((tag) => !isRetired(tag));
      const time = (options.scheduler ?? Date).now();
      return from(stored.filter(isRetired).map((tag) => departure(tag, time))).pipe(
        concatWith(source.pipe(presence<Event>({ ...presenceOptions, present }), filter(isPresenceEvent))),
      );
    });
}

function departure({ since, ...tag }: PresentTag, time: number): DepartedEvent {
  return { type: 'departed', ...tag, time, firstSeen: since, lastSeen: since, count: 0 };
}
