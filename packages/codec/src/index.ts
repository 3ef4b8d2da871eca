export type * from './frames/frame.js';
export type * from './inventory/events.js';
export type * from './inventory/tag-read.js';
