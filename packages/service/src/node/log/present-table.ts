import type { PresenceEvent, PresentTag } from '@rxfid/operators';
import { isPresenceEvent, keyOf } from '../../log/presence-events.js';
import type { Database } from './database.js';
import type { Entry } from './entry.js';

interface Row {
  /** The position of the tag's arrival. New rows then go at the table's end, whatever their EPCs. */
  readonly position: number;
  readonly tag: PresentTag;
}

/** For each tag that a transaction touches, its new row, or nothing if it has departed. */
export type PresentChanges = ReadonlyMap<string, Row | undefined>;

/** The tags that the stored events leave present, on disk and in memory. */
export class PresentTable {
  private readonly rows = new Map<string, Row>();
  private list: readonly PresentTag[] | undefined;

  constructor(private readonly database: Database) {
    const stored = database.rows<[number, string]>('SELECT position, tag FROM present ORDER BY position');
    for (const [position, json] of stored) {
      const tag = JSON.parse(json) as PresentTag;
      this.rows.set(keyOf(tag), { position, tag });
    }
  }

  /** The same list until something changes. */
  tags(): readonly PresentTag[] {
    return (this.list ??= Array.from(this.rows.values(), ({ tag }) => tag));
  }

  /** Writes what these events change. Memory is left alone until `apply`, as the transaction may yet fail. */
  write(entries: readonly Entry[], firstPosition: number): PresentChanges {
    const changes = new Map<string, Row | undefined>();
    entries.forEach(({ event }, at) => {
      if (!isPresenceEvent(event)) return;
      const key = keyOf(event);
      const row = changes.has(key) ? changes.get(key) : this.rows.get(key);
      if (row === undefined) changes.delete(key);
      if (event.type === 'departed') return void changes.set(key, undefined);
      const tag = presentTag(event, row?.tag.since ?? event.time);
      changes.set(key, { position: row?.position ?? firstPosition + at, tag });
    });
    if (changes.size === 0) return changes;

    const old = [...changes.keys()].flatMap((key) => this.rows.get(key)?.position ?? []);
    const fresh = [...changes.values()].filter((row) => row !== undefined);
    this.database.run('DELETE FROM present WHERE position IN (SELECT value FROM json_each(?))', [
      JSON.stringify(old),
    ]);
    this.database.run('INSERT INTO present SELECT key, value FROM json_each(?)', [
      `{${fresh.map(({ position, tag }) => `"${position}":${JSON.stringify(tag)}`).join()}}`,
    ]);
    return changes;
  }

  apply(changes: PresentChanges): void {
    for (const [key, row] of changes) {
      // A tag that left and came back goes to the end of the list.
      if (row?.position !== this.rows.get(key)?.position) this.rows.delete(key);
      if (row) this.rows.set(key, row);
      this.list = undefined;
    }
  }
}

function presentTag({ epc, pc, key, antenna, reader }: PresenceEvent, since: number): PresentTag {
  const tag: { -readonly [Field in keyof PresentTag]: PresentTag[Field] } = { epc, pc, since };
  if (key !== undefined) tag.key = key;
  if (antenna !== undefined) tag.antenna = antenna;
  if (reader !== undefined) tag.reader = reader;
  return tag;
}
