import type { Device } from './device.js';
import type { Trigger } from './settings.js';

const TYPE = { rising: 0, falling: 1, high: 2, low: 3 };

/** Why a run started unasked, and so when it ends. */
export interface Firing {
  readonly mode: number;
  /** How long it lasts after an edge. Infinite for a level. */
  readonly durationMs: number;
  readonly pin: number;
}

/** The run that starts because `pin` has just changed, if any. */
export function firingOnEdge(device: Device, pin: number): Firing | undefined {
  const trigger = device.settings.triggers[pin]!;
  const edge = device.inputs[pin] ? TYPE.rising : TYPE.falling;
  if (!trigger.active || trigger.type !== edge) return undefined;
  return { mode: modeOf(trigger, device), durationMs: trigger.durationMs, pin };
}

/** The run that the pins' present levels call for, if any. */
export function firingOnLevel(device: Device): Firing | undefined {
  const pin = device.inputs.findIndex((_, pin) => levelHolds(device, pin));
  const trigger = device.settings.triggers[pin];
  return trigger && { mode: modeOf(trigger, device), durationMs: Infinity, pin };
}

/** Whether this run was waiting for a level that has now gone. */
export function isReleased(device: Device, { durationMs, pin }: Firing): boolean {
  return durationMs === Infinity && !levelHolds(device, pin);
}

function levelHolds({ settings, inputs }: Device, pin: number): boolean {
  const { active, type } = settings.triggers[pin]!;
  return active && type === (inputs[pin] ? TYPE.high : TYPE.low);
}

function modeOf({ mode }: Trigger, { quirks }: Device): number {
  return quirks.triggerMode === 'always-t' ? 0 : mode;
}
