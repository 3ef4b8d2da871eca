export { inventory, type Inventory, type InventoryOptions, type ReadOf } from './inventory.js';
export type { RunControls, StopSignal } from './shared-run.js';
export { triggeredInventories, type TriggeredRun, type TriggerOptions } from './triggered.js';
