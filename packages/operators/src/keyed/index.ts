export type { Eviction, KeyedOptions, StreamScheduler, TagKey, TimedOptions } from './options.js';
export type { Place, TagRef } from './tag-ref.js';
