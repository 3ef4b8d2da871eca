import type { FoundTag, Reader } from '@rxfid/reader';
import type { Settings } from './options.js';

/** What one look at the field showed. */
export interface Sighting {
  /** The tags that are presented: the nearest, or all those of a tray. */
  readonly tags: readonly FoundTag[];
  readonly hearsWeakTag: boolean;
  /** Why no tag can be picked. */
  readonly problem?: string;
}

export async function look(
  reader: Reader,
  { nearestByDb, minRssi, antenna, tray, signal }: Settings,
): Promise<Sighting> {
  const found = await reader.findTag({ nearestByDb: tray ? 30 : nearestByDb }, { antenna, signal });
  const heard = found.status === 'verified' ? [found.tag] : (found.candidates ?? []);
  const tags = heard.filter(({ rssi = 0 }) => rssi >= minRssi);
  const hearsWeakTag = tags.length < heard.length;
  const isClear =
    found.status === 'verified' ||
    found.status === 'not-found' ||
    (heard.length > 0 && (tray || tags.length === 0));
  return isClear ? { tags, hearsWeakTag } : { tags: [], hearsWeakTag, problem: found.message };
}
