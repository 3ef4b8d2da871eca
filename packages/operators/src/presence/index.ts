export { type CrossedEvent, doorway, type DoorwayOptions, type DoorwaySide } from './doorway.js';
export type * from './events.js';
export type { KnownTag, PresentTag } from './known-tags.js';
export { presence } from './presence.js';
export { type PresentEvent, presentTags, type PresentTagsOptions } from './present-tags.js';
export type { PresenceOptions } from './settings.js';
