// The public types of the calls on tags.
export type { ReaderTagCalls } from './calls.js';
export type { HeldReader } from './held-reader.js';
export type { TagCalls, WholeTagCalls } from './one-tag-calls.js';
export type * from './options.js';
export type * from './results.js';
export type { NearestTarget, TagIdentity, TagTarget } from './target.js';
