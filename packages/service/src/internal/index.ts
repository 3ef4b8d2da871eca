// The parts that the live page shares with the playground. They are not public API, and may change in any release.
// A browser loads these files as they are compiled, so they import nothing but types from other packages.
export { byId, element, onChange, setText } from './dom.js';
export { Pager } from './pager.js';
export { antennaBar, eventItem, tagHeading, type AntennaBar } from './parts.js';
export { count, plural, tagName } from './wording.js';
