import type { PlaceOf, TagRef } from '../keyed/tag-ref.js';

/** A tag came into the field. `antenna` and `reader` say where. */
export interface ArrivedEvent extends TagRef {
  /** Tells this event from the others. */
  readonly type: 'arrived';
  /** When the tag met the conditions for arrival, in milliseconds since the Unix epoch. */
  readonly time: number;
  /** Its mean signal strength at that place, if the reads have one. */
  readonly rssi?: number;
}

/** A tag went from one place to another. `antenna` and `reader` give the new place. */
export interface MovedEvent extends TagRef {
  /** Tells this event from the others. */
  readonly type: 'moved';
  /** When the new place won, in milliseconds since the Unix epoch. */
  readonly time: number;
  /** Its mean signal strength at the new place, if the reads have one. */
  readonly rssi?: number;
  /** The antenna that it left. */
  readonly fromAntenna?: number;
  /** The reader that it left. */
  readonly fromReader?: string;
}

/** A tag left the field. `antenna` and `reader` give the last place that it was reported at. */
export interface DepartedEvent extends TagRef {
  /** Tells this event from the others. */
  readonly type: 'departed';
  /** When its silence grew too long, in milliseconds since the Unix epoch. */
  readonly time: number;
  /** The time of the first read of this visit. */
  readonly firstSeen: number;
  /** The time of its last read, which is the best estimate of when it left. */
  readonly lastSeen: number;
  /** How often it was read during this visit. */
  readonly count: number;
  /** Present when the tag was given up because `maxTags` was reached. It may still be there. */
  readonly evicted?: true;
}

/** A change in which tags are present, or where. Each is flat JSON. */
export type PresenceEvent = ArrivedEvent | MovedEvent | DepartedEvent;

/** The presence events of some reads, whose `antenna` and `reader` have the types that the reads' had. */
export type PresenceEventOf<Read> =
  | ((ArrivedEvent | DepartedEvent) & PlaceOf<Read>)
  | (MovedEvent &
      PlaceOf<Read> &
      ([Read] extends [Record<'antenna', number>] ? Required<Pick<MovedEvent, 'fromAntenna'>> : unknown) &
      ([Read] extends [Record<'reader', string>] ? Required<Pick<MovedEvent, 'fromReader'>> : unknown));
