export { mergeReaders } from './merge-readers.js';
export type { FailedEvent, Merged, MergeOptions, InventoryLike } from './merge-readers.js';
