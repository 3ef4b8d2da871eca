/**
 * A simulated Thinkify TR100 and a field of Gen2 tags, behind bytes.
 *
 * @packageDocumentation
 */
export { createSimulator } from './create-simulator.js';
export { SimulatorError, type SimulatorErrorCode } from './error.js';
export type { SimulatedTag, TagMemory } from './field/simulated-tag.js';
export type {
  Mask,
  ReadDescriptor,
  SecurityDescriptor,
  Settings,
  Trigger,
  WriteDescriptor,
} from './firmware/settings.js';
export type { ChipModelName } from './gen2/chip-models.js';
export type { Locks, LockState } from './gen2/locks.js';
export type { FaultDirection, FaultKind, FaultRates, Faults } from './link/faults.js';
export type { HostConnection, HostReceiver } from './link/host.js';
export { eachQuirk, QUIRKS, quirkPresets, type Quirks } from './quirks.js';
export { parseScene } from './scene/parse-scene.js';
export type { Conditions, Crowd, Move, Placement, Scene, SceneTag, Signal } from './scene/scene.js';
export { scenes } from './scene/shipped.js';
export type { Simulator, SimulatorOptions } from './simulator.js';
export type { Scheduler, Timer } from './time/scheduler.js';
export { createVirtualTime, type VirtualTime } from './time/virtual-time.js';
