export { type CrossedEvent, doorway, type DoorwayOptions, type DoorwaySide } from './doorway.js';
export type * from './events.js';
export { presence } from './presence.js';
export { type PresentEvent, type PresentTag, presentTags, type PresentTagsOptions } from './present-tags.js';
export type { PresenceOptions } from './settings.js';
