export type { TagKey } from './key.js';
export type { Eviction, KeyedOptions, TimedOptions } from './options.js';
export type { Place, PlaceOf, TagRef } from './tag-ref.js';
