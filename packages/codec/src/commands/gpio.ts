import { either } from 'fp-ts';
import { toHex } from '../gen2/hex.js';
import { object, ruled } from '../schema/structures.js';
import { flag, integer, oneOf, refine } from '../schema/values.js';
import { accepted, bit, define, plain, type Command } from './command.js';
import { taken, whole } from './reply.js';

/** When the reader starts an inventory by itself. */
export interface Trigger {
  /** The input, 0 or 1. */
  readonly pin: number;
  /** An edge starts a run of `durationMs`. A level keeps one going for as long as it holds. */
  readonly on: 'rising' | 'falling' | 'high' | 'low';
  /** How long to run after an edge: 100 to 25,500 in steps of 100. Edges need it, and levels do not take it. */
  readonly durationMs?: number;
}

/** The level of an output. */
export interface OutputLevel {
  /** The output, 0 or 1. */
  readonly pin: number;
  /** Whether it is high. */
  readonly high: boolean;
}

/** The rows of the command table for inputs, outputs and triggers. */
export interface GpioRows {
  /** `G`: whether inputs 0 and 1 are high. */
  readonly getInputs: Command<void, readonly [boolean, boolean]>;
  /** Sets an output. */
  readonly setOutput: Command<OutputLevel, void>;
  /** Arms a trigger. */
  readonly armTrigger: Command<Trigger, void>;
  /** Switches off the trigger on an input. */
  readonly disarmTrigger: Command<number, void>;
}

const CONDITIONS = ['rising', 'falling', 'high', 'low'] as const;
/** The only mode that has been seen. What it selects is unknown, so a triggered run may print any layout. */
const TRIGGER_MODE = 3;

const pin = integer(0, 1);
const tenths = refine(
  'a number from 100 to 25500 in steps of 100',
  (value): value is number => integer(100, 25_500).is(value) && value % 100 === 0,
);

const trigger = ruled(
  object({ pin, on: oneOf(...CONDITIONS) }, { durationMs: tenths }),
  ({ on, durationMs }) => {
    const isEdge = on === 'rising' || on === 'falling';
    if (isEdge === (durationMs !== undefined)) return undefined;
    return isEdge
      ? 'needs durationMs, since it fires on an edge'
      : 'takes no durationMs, since it follows a level';
  },
);

export const gpioRows: GpioRows = {
  getInputs: plain({ syntax: 'G', summary: 'Report the inputs', evidence: 'libraries' }, (reply) => {
    const inputs = whole({ GPINPUT0: reply.flag('GPINPUT0'), GPINPUT1: reply.flag('GPINPUT1') });
    return either.isLeft(inputs)
      ? inputs
      : either.right([inputs.right.GPINPUT0, inputs.right.GPINPUT1] as const);
  }),
  setOutput: define({
    syntax: 'G<pin><level>',
    summary: 'Set an output',
    evidence: 'manual',
    params: object({ pin, high: flag() }),
    encode: (output) => `G${output.pin}${bit(output.high)}`,
    decode: (reply, output) =>
      either.asUnit(taken(whole({ high: reply.flag(`GPOUT${output.pin}`) }), { high: output.high })),
  }),
  armTrigger: define<Trigger, void>({
    syntax: 'GT<pin>1<type><mode>[<time>]',
    summary: 'Run an inventory after an edge, or while a level holds',
    evidence: 'libraries',
    subject: 'The trigger',
    params: trigger,
    encode: ({ pin, on, durationMs }) =>
      `GT${pin}1${CONDITIONS.indexOf(on)}${TRIGGER_MODE}${durationMs === undefined ? '' : toHex(durationMs / 100, 2)}`,
    decode: accepted,
  }),
  disarmTrigger: define({
    syntax: 'GT<pin>0',
    summary: 'Switch a trigger off',
    evidence: 'libraries',
    subject: 'pin',
    params: pin,
    encode: (input) => `GT${input}0`,
    decode: accepted,
  }),
};
