export { type EventCycleOptions, eventCycles } from './event-cycles.js';
export type * from './events.js';
