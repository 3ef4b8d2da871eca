import type { Device } from './device.js';
import type { Trigger } from './settings.js';

const TYPE = { rising: 0, falling: 1, high: 2, low: 3 };

/** Why a run started unasked, and so when it ends. */
export interface Firing {
  readonly mode: number;
  /** How long it lasts after an edge. Infinite for a level. */
  readonly durationMs: number;
  /** The pin whose level keeps it going. */
  readonly heldBy?: number;
}

/** The run that starts because `pin` has just changed, if any. */
export function firingOnEdge(device: Device, pin: number): Firing | undefined {
  const trigger = device.settings.triggers[pin]!;
  const edge = device.inputs[pin] ? TYPE.rising : TYPE.falling;
  if (!trigger.active || trigger.type !== edge) return undefined;
  return { mode: modeOf(trigger, device), durationMs: trigger.durationMs };
}

/** The run that the pins' present levels call for, if any. */
export function firingOnLevel(device: Device): Firing | undefined {
  const pin = device.inputs.findIndex((_, pin) => levelHolds(device, pin));
  const trigger = device.settings.triggers[pin];
  return trigger && { mode: modeOf(trigger, device), durationMs: Infinity, heldBy: pin };
}

export function levelHolds({ settings, inputs }: Device, pin: number): boolean {
  const { active, type } = settings.triggers[pin]!;
  return active && type === (inputs[pin] ? TYPE.high : TYPE.low);
}

function modeOf({ mode }: Trigger, { quirks }: Device): number {
  return quirks.triggerMode === 'always-t' ? 0 : mode;
}
