import type { EpcDescription } from '@rxfid/gs1';
import type { PresenceEvent } from '@rxfid/operators';
import { describeHealth } from '../health/describe.js';
import { HEALTH_TYPES, isHealthEvent, type HealthEvent } from '../health/events.js';
import { byId, onChange } from '../internal/dom.js';
import { eventItem } from '../internal/parts.js';
import { tagName } from '../internal/wording.js';
import { clockTime, placeName } from './phrases.js';

const SHOWN = 50;

interface Shown {
  readonly id: string;
  readonly event: PresenceEvent | HealthEvent;
  /** Present for an event about a tag. */
  readonly identity: EpcDescription;
}

/** The answer of `/history`. */
export interface Events {
  readonly events: readonly Shown[];
}

/** The feed of recent events: where to get them, and the way to draw them. */
export function eventsPanel(): { path: string; draw: (answer: Events) => void } {
  let latest: Events['events'] = [];
  const drawFrom = onChange((_newestId: string | undefined, _today: number) =>
    byId('events').replaceChildren(...latest.map(item)),
  );
  return {
    path: `history?limit=${SHOWN}&identity=true&types=arrived,moved,departed,${HEALTH_TYPES.join()}`,
    draw({ events }) {
      latest = events;
      drawFrom(events[0]?.id, new Date().getDate());
    },
  };
}

function item({ event, identity }: Shown): HTMLLIElement {
  const when = clockTime(event.time);
  if (isHealthEvent(event)) return eventItem(when, 'health', describeHealth(event), []);
  const from =
    event.type === 'moved' ? `${placeName({ reader: event.fromReader, antenna: event.fromAntenna })} → ` : '';
  return eventItem(when, event.type, tagName({ epc: event.epc, identity }), [from + placeName(event)]);
}
