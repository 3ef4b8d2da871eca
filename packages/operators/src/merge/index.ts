export { mergeReaders } from './merge-readers.js';
export type { InventoryLike, Labelled, MergeOptions } from './merge-readers.js';
