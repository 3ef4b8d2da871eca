/** Where a tag was seen. */
export interface EpcisPlace {
  /** The reader's name. */
  readonly reader?: string;
  /** The antenna's number. */
  readonly antenna?: number;
}

/** What EPCIS needs to know of a tag. */
export interface EpcisTag extends EpcisPlace {
  /** The EPC in hex. */
  readonly epc: string;
  /** The PC word in hex. */
  readonly pc: string;
}

/** What EPCIS needs of a presence event. */
export interface EpcisPresence extends EpcisTag {
  /** What the tag did. */
  readonly type: 'arrived' | 'moved' | 'departed';
  /** Milliseconds since the Unix epoch. */
  readonly time: number;
  /** The tag was only dropped from tracking, and may still be there. Such a departure is not reported. */
  readonly evicted?: boolean;
}

/** What EPCIS needs of an event cycle. */
export interface EpcisCycle {
  /** Tells a cycle from a presence event. */
  readonly type: 'cycle';
  /** When the cycle ended, in milliseconds since the Unix epoch. */
  readonly time: number;
  /** The tags seen in this cycle. */
  readonly current: readonly EpcisTag[];
  /** Those that the cycle before did not see. */
  readonly additions: readonly EpcisTag[];
  /** The tags of the cycle before that this one did not see. */
  readonly deletions: readonly EpcisTag[];
}

/** An event that can be told in EPCIS. */
export type EpcisSource = EpcisPresence | EpcisCycle;

/**
 * What an event does to the life of its identifiers: `ADD` begins it (commissioning), `DELETE` ends it
 * (decommissioning), and `OBSERVE` does neither. Entering or leaving a reader's field is an observation.
 */
export type EpcisAction = 'ADD' | 'OBSERVE' | 'DELETE';

/** A read point or business location. */
export interface EpcisLocation {
  /** Its URI. */
  readonly id: string;
}

/** An EPCIS 2.0 ObjectEvent, ready for `JSON.stringify`. */
export interface ObjectEvent {
  /** Tells this event from the others. */
  readonly type: 'ObjectEvent';
  /** When it happened, in UTC. */
  readonly eventTime: string;
  /** The offset from UTC where and when it happened, such as `+01:00`. */
  readonly eventTimeZoneOffset: string;
  /** Pure-identity URIs, canonical Digital Links for the "+" schemes, and raw URIs for tags that hold no GS1 EPC. */
  readonly epcList: readonly string[];
  /** What the event does to the life of those identifiers. */
  readonly action: EpcisAction;
  /** The step of the business process. */
  readonly bizStep?: string;
  /** The state of the objects after the event. */
  readonly disposition?: string;
  /** Where the objects were seen. */
  readonly readPoint?: EpcisLocation;
  /** Where the objects are after the event. */
  readonly bizLocation?: EpcisLocation;
}
