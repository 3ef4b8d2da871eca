export { checkQ, judgeQ, type QCheck, type QCheckOptions } from './check-q.js';
export { inventory, type Inventory, type InventoryOptions, type ReadOf } from './inventory.js';
export type { RunControls } from './shared-run.js';
export type { StopSignal } from './stop-signal.js';
export { triggeredInventories, type TriggeredRun, type TriggerOptions } from './triggered.js';
