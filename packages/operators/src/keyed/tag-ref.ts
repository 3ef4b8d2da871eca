import type { TagRead } from '@rxfid/codec';

/** Where a tag can be seen: an antenna of a reader. A part that the reads do not give is absent. */
export interface Place {
  /** The antenna, 1 to 4. */
  readonly antenna?: number;
  /** The reader's name, in a stream that merges several readers. */
  readonly reader?: string;
}

/** Which tag an event is about, and where it is. */
export interface TagRef extends Place {
  /** The EPC in hex, without the PC word. */
  readonly epc: string;
  /** The protocol control word, four hex digits. */
  readonly pc: string;
  /** What tells this tag from others, when the operator's `key` gives anything but the EPC. */
  readonly key?: string;
}

/**
 * What the type of some reads promises about their place, and so about the place of the events that are made of them.
 * After `inventory(reader, { antennas })`, `antenna` is always there, and after `mergeReaders()`, so is `reader`.
 */
export type PlaceOf<Event> = ([Event] extends [Required<Pick<Place, 'antenna'>>]
  ? Pick<Event, 'antenna'>
  : unknown) &
  ([Event] extends [Required<Pick<Place, 'reader'>>] ? Pick<Event, 'reader'> : unknown);

/** A type whose fields can be filled in one by one. */
export type Draft<Value> = { -readonly [Field in keyof Value]: Value[Field] };

/** Whether two reads or events come from the same antenna of the same reader. */
export function isSamePlace(one: Place, other: Place): boolean {
  return one.antenna === other.antenna && one.reader === other.reader;
}

/** Adds to `target` the parts of a place that are known, so that the others stay absent. */
export function withPlace<const Target extends object>(target: Target, place: Place): Target & Place {
  const placed: Target & Draft<Place> = target;
  if (place.antenna !== undefined) placed.antenna = place.antenna;
  if (place.reader !== undefined) placed.reader = place.reader;
  return placed;
}

/** Adds to `target` its place, and its key unless that only repeats the EPC. */
export function withIdentity<const Target extends Pick<TagRead, 'epc' | 'pc'>>(
  target: Target,
  key: string,
  place: Place,
): Target & TagRef {
  const tag: Target & Draft<TagRef> = withPlace(target, place);
  if (key !== target.epc) tag.key = key;
  return tag;
}
