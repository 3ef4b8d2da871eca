export type { Eviction, KeyedOptions, TagKey, TimedOptions } from './options.js';
export type { Place, TagRef } from './tag-ref.js';
