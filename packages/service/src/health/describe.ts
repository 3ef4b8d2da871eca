import { plural } from '../internal/wording.js';
import type { HealthEvent } from './events.js';

// The live page loads this file as it is compiled, so it imports nothing from other packages.

/** A health event as a sentence for a person. */
export function describeHealth(event: HealthEvent): string {
  switch (event.type) {
    case 'reader-down':
      return `Reader ${event.reader} is down. ${event.message}`;
    case 'reader-up':
      return `Reader ${event.reader} is ${event.downMs === undefined ? 'reading' : 'back'}.`;
    case 'antenna-quiet':
      return `${antennaName(event)} has read nothing while the others read. Check that it is connected and has tags in range.`;
    case 'antenna-active':
      return `${antennaName(event)} reads again.`;
    case 'output-behind':
      return `Output ${event.output} is behind by ${plural(event.backlog, 'event')}.`;
    case 'output-caught-up':
      return `Output ${event.output} has caught up.`;
    case 'batch-refused':
      return `Output ${event.output} set ${plural(event.count, 'event')} aside. ${event.message}`;
    case 'events-lost':
      return event.reason === 'retention'
        ? `Retention deleted ${plural(event.count, 'event')} before ${event.output === undefined ? 'delivery' : `output ${event.output} had them`}.`
        : `${plural(event.count, 'event')} could not be stored, and no output will get them.`;
    case 'store-failed':
      return `${event.message} Events wait in memory.`;
    case 'store-recovered':
      return 'The store can be written again.';
  }
}

function antennaName({ antenna, reader }: { antenna: number; reader?: string }): string {
  return reader === undefined ? `Antenna ${antenna}` : `Antenna ${antenna} of reader ${reader}`;
}
