/**
 * Inventories as Observables, and the operators that turn reads into answers.
 *
 * @module @rxfid/operators
 */
export type { InventoryEvent, RunEvent, RunSummary, SignalRead, TagRead, XdataResult } from '@rxfid/codec';
export type { Scheduler } from '@rxfid/reader';
export * from './antennas/index.js';
export * from './backpressure/index.js';
export * from './count/index.js';
export * from './cycles/index.js';
export * from './decode/index.js';
export * from './dedup/index.js';
export { StreamError, type StreamErrorCode } from './error.js';
export * from './gs1/index.js';
export * from './inventory/index.js';
export * from './keyed/index.js';
export * from './logs/index.js';
export * from './merge/index.js';
export * from './presence/index.js';
export * from './rssi/index.js';
export * from './time/index.js';
export * from './xdata/index.js';
