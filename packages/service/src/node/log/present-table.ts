import type { PresenceEvent, PresentTag } from '@rxfid/operators';
import type { LogEvent } from '../../log/event-log.js';
import { isPresenceEvent, keyOf, PRESENCE_TYPES } from '../../log/presence-events.js';
import type { Database } from './database.js';

/** The list is saved again after this many events, or after four for each tag if that is more. */
const MIN_EVENTS_PER_SAVE = 50_000;
const EVENTS_PER_TAG = 4;

/**
 * The tags that the stored events leave present. On disk they are a saved list together with the presence events after
 * it, so the transaction that stores an event also stores its effect, and the two can never disagree. A row for each
 * tag would do the same, but makes every commit write several times as many pages.
 */
export class PresentTable {
  private readonly present = new Map<string, PresentTag>();
  private list: readonly PresentTag[] | undefined;

  constructor(private readonly database: Database) {
    const saved = JSON.parse(database.value<string>('SELECT tags FROM present') ?? '') as PresentTag[];
    for (const tag of saved) this.present.set(keyOf(tag), tag);
    const sql =
      'SELECT event FROM events WHERE position > ? AND type IN (SELECT value FROM json_each(?)) ORDER BY position';
    for (const [json] of database.rows<[string]>(sql, [this.savedAt(), JSON.stringify(PRESENCE_TYPES)])) {
      this.apply(JSON.parse(json) as LogEvent);
    }
  }

  /** The same list until something changes. */
  tags(): readonly PresentTag[] {
    return (this.list ??= [...this.present.values()]);
  }

  /** Takes in an event that has been committed. */
  apply(event: LogEvent): void {
    if (!isPresenceEvent(event)) return;
    const key = keyOf(event);
    if (event.type === 'departed') this.present.delete(key);
    else this.present.set(key, presentTag(event, this.present.get(key)?.since ?? event.time));
    this.list = undefined;
  }

  /** Saves the list as of `last`, if events that it needs are about to be deleted, or have become many. */
  saveIfDue(firstKept: number, last: number): void {
    const savedAt = this.savedAt();
    const maxEvents = Math.max(MIN_EVENTS_PER_SAVE, EVENTS_PER_TAG * this.present.size);
    if (firstKept <= savedAt + 1 && last - savedAt < maxEvents) return;
    this.database.run('UPDATE present SET position = ?, tags = ?', [last, JSON.stringify(this.tags())]);
  }

  private savedAt(): number {
    return this.database.value('SELECT position FROM present') ?? 0;
  }
}

function presentTag({ epc, pc, key, antenna, reader }: PresenceEvent, since: number): PresentTag {
  const tag: { -readonly [Field in keyof PresentTag]: PresentTag[Field] } = { epc, pc, since };
  if (key !== undefined) tag.key = key;
  if (antenna !== undefined) tag.antenna = antenna;
  if (reader !== undefined) tag.reader = reader;
  return tag;
}
