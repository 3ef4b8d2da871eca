/** What every health event has. */
export interface HealthEventBase {
  /** Milliseconds since the Unix epoch. */
  readonly time: number;
}

/** A reader could not be opened, or was lost. It is tried again by itself. */
export interface ReaderDownEvent extends HealthEventBase {
  /** Tells this event from the others. */
  readonly type: 'reader-down';
  /** The reader's name. */
  readonly reader: string;
  /** What went wrong. */
  readonly message: string;
  /** The code of the error, such as `no-such-port`. */
  readonly code?: string;
}

/** A reader is reading, for the first time or again. */
export interface ReaderUpEvent extends HealthEventBase {
  /** Tells this event from the others. */
  readonly type: 'reader-up';
  /** The reader's name. */
  readonly reader: string;
  /** How long it was down, if it was. */
  readonly downMs?: number;
}

/** An antenna has read nothing for a long time while others of its reader did, or it reads again. */
export interface AntennaEvent extends HealthEventBase {
  /** Tells this event from the others. */
  readonly type: 'antenna-quiet' | 'antenna-active';
  /** The reader's name, in a stream that has one. */
  readonly reader?: string;
  /** The antenna, 1 to 4. */
  readonly antenna: number;
}

/** An output's oldest event has waited too long, or the output has caught up. */
export interface OutputEvent extends HealthEventBase {
  /** Tells this event from the others. */
  readonly type: 'output-behind' | 'output-caught-up';
  /** The name of the output's cursor. */
  readonly output: string;
  /** How many events are waiting. */
  readonly backlog: number;
}

/** An output's receiver refused some events for good, so they were set aside. */
export interface BatchRefusedEvent extends HealthEventBase {
  /** Tells this event from the others. */
  readonly type: 'batch-refused';
  /** The name of the output's cursor. */
  readonly output: string;
  /** How many events were set aside. */
  readonly count: number;
  /** What the receiver said. */
  readonly message: string;
}

/** Some events will never be delivered. */
export interface EventsLostEvent extends HealthEventBase {
  /** Tells this event from the others. */
  readonly type: 'events-lost';
  /** `retention` if they were deleted before an output had them, and `not-stored` if they could not be written. */
  readonly reason: 'retention' | 'not-stored';
  /** The output that missed them. It is absent if all did. */
  readonly output?: string;
  /** How many events were lost. */
  readonly count: number;
}

/** The store cannot be written, usually because the disk is full. Events wait in memory meanwhile. */
export interface StoreFailedEvent extends HealthEventBase {
  /** Tells this event from the others. */
  readonly type: 'store-failed';
  /** What went wrong. */
  readonly message: string;
  /** `disk-full` or `store-failed`. */
  readonly code: string;
}

/** The store can be written again. */
export interface StoreRecoveredEvent extends HealthEventBase {
  /** Tells this event from the others. */
  readonly type: 'store-recovered';
}

/** A change in the health of a site. Each is flat JSON. Later releases may add types. */
export type HealthEvent =
  | ReaderDownEvent
  | ReaderUpEvent
  | AntennaEvent
  | OutputEvent
  | BatchRefusedEvent
  | EventsLostEvent
  | StoreFailedEvent
  | StoreRecoveredEvent;

export const HEALTH_TYPES = [
  'reader-down',
  'reader-up',
  'antenna-quiet',
  'antenna-active',
  'output-behind',
  'output-caught-up',
  'batch-refused',
  'events-lost',
  'store-failed',
  'store-recovered',
] as const satisfies readonly HealthEvent['type'][];

export function isHealthEvent(event: { readonly type: string }): event is HealthEvent {
  return (HEALTH_TYPES as readonly string[]).includes(event.type);
}
