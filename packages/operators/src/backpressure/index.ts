export { consume, consumeBatches } from './consume.js';
export type { BatchOptions, ConsumeOptions, Consumer, Consumption } from './consume.js';
export { iterate, type Iteration } from './iterate.js';
export type { FullPolicy, Pausable, QueueCounters, QueueOptions } from './options.js';
