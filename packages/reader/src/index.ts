/**
 * One conversation with one Thinkify reader: commands, settings, inventories, tag access and reconnection.
 *
 * @module @rxfid/reader
 */
export type { Counters } from './backend.js';
export type { DescriptorCalls } from './calls/descriptors.js';
export type { GpioCalls, Inputs, WatchOptions } from './calls/gpio.js';
export type { CallOptions, GuardedOptions } from './calls/options.js';
export type { SendOptions } from './calls/raw.js';
export type { ReportName, ResetName, SettingsCalls } from './calls/settings.js';
export type { MacroOptions, SystemCalls } from './calls/system.js';
export { connect } from './connect.js';
export { ReaderError, type ReaderErrorCode } from './error.js';
export type { Backoff, ConnectOptions } from './connection/options.js';
export type { Closed, Connected, LinkState, Reconnecting } from './connection/link-state.js';
export type { DisposableReader, Reader } from './reader.js';
export type { InventoryMode, RunOptions } from './inventory/options.js';
export type { XdataRead } from './inventory/xdata-plan.js';
export type { Run } from './inventory/run.js';
export { toRxjsScheduler } from './rxjs-scheduler.js';
export type { Scheduler, Timer } from './scheduler.js';
export type { RefusedSetting } from './state/user-settings.js';
export type * from './tags/index.js';
