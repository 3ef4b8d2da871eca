import type { Field } from '../field/field.js';
import type { Pass } from '../gen2/flags.js';
import type { Quirks } from '../quirks.js';
import type { Random } from '../random.js';
import type { Settings } from './settings.js';

/** The state that commands and inventories work on. */
export interface Device {
  readonly quirks: Quirks;
  /** How long a tag takes to store one word. */
  readonly wordWriteMs: number;
  readonly field: Field;
  readonly random: Random;
  /** The level of input pins 0 and 1. */
  readonly inputs: boolean[];
  settings: Settings;
  /** The start-up macro, which outlasts a reset. */
  macro: string[];
  /** The scene's time as far as the firmware has got. It trails the scheduler while the firmware catches up. */
  nowMs: number;
  bootedAtMs: number;
  lastPass?: Pass;
}

/** Work that takes time. It yields each wait in milliseconds. */
export type Activity<Result = void> = Generator<number, Result, void>;
