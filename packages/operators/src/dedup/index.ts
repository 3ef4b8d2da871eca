export { dedupe, type DedupeOptions } from './dedupe.js';
export { type SightingEvent, sightings, type WindowOptions } from './sightings.js';
export type { ReadStats } from './tally.js';
export { type PassEvent, passes, type PassOptions } from './passes.js';
