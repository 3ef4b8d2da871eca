import { either } from 'fp-ts';
import { fail, type Result } from '../error.js';
import { fromHex, toHex } from '../gen2/hex.js';
import { object, optional, pick, ruled } from '../schema/structures.js';
import { integer, matching, oneOf } from '../schema/values.js';
import { accepted, define, everything, plain, type Command, type Evidence } from './command.js';
import { parseNumber, type Reply } from './reply.js';

/** A report whose key names are not documented, as the reader printed it. */
export type Report = Record<string, string>;

/** An inventory with a fixed Q. */
export interface FixedInventory {
  /** The digit after `T`, 1 to 6. */
  readonly mode: number;
  /** 1 to 254. Default: until stopped. */
  readonly rounds?: number;
}

/** A value for a register of the radio chip. */
export interface RegisterValue {
  /** 0 to 0x1F. */
  readonly address: number;
  /** Three bytes for 0x14 to 0x17, and one for the others. */
  readonly value: number;
}

/** The rows of the command table for inventories, reports, resets, the start-up macro and engineering. */
export interface SystemRows {
  /** `T`: the adaptive inventory. */
  readonly adaptiveInventory: Command<void, void>;
  /** `T1` to `T6`, for 1 to 254 rounds, or until stopped. */
  readonly inventory: Command<FixedInventory, void>;
  /** `I`: the inventory parameters. */
  readonly reportInventory: Command<void, Report>;
  /** `R`: the RF settings. */
  readonly reportRadio: Command<void, Report>;
  /** `A`: the receive amplifier. */
  readonly reportAmplifier: Command<void, Report>;
  /** `F`: the receive filter. */
  readonly reportFilter: Command<void, Report>;
  /** `C`: the radio chip's registers. */
  readonly reportRegisters: Command<void, Report>;
  /** `CS`: the shadows of the radio chip's registers. */
  readonly reportShadowRegisters: Command<void, Report>;
  /** `ID`: resets the inventory parameters. */
  readonly resetInventory: Command<void, void>;
  /** `PR`: resets the air protocol. */
  readonly resetAirProtocol: Command<void, void>;
  /** `CR`: resets the radio chip's registers. */
  readonly resetRegisters: Command<void, void>;
  /** Writes a register of the radio chip. */
  readonly setRegister: Command<RegisterValue, void>;
  /** `RF`: sets the frequency if a value is given, and reports it. Its format is not documented, so it is text. */
  readonly frequency: Command<string | undefined, string>;
  /** `V`: the firmware's version. */
  readonly version: Command<void, string>;
  /** Sets the LEDs as a bitmap, or gives them back to the firmware. */
  readonly setLeds: Command<number | 'auto', void>;
  /** `BRS`: resets to defaults, then plays the macro. */
  readonly reset: Command<void, void>;
  /** `BOOTLOADER`: waits for firmware. No reply comes. */
  readonly bootloader: Command<void, void>;
  /** `NMW`: erases the macro, and takes lines until `END`. */
  readonly writeMacro: Command<void, void>;
  /** `NMA`: takes more lines for the macro, until `END`. */
  readonly appendMacro: Command<void, void>;
  /** `NMC`: erases the macro. */
  readonly clearMacro: Command<void, void>;
  /** `NMP`: plays the macro. */
  readonly playMacro: Command<void, void>;
}

function report(syntax: string, what: string, evidence: Evidence = 'manual'): Command<void, Report> {
  return plain({ syntax, summary: `Report ${what}`, evidence }, everything);
}

function action(syntax: string, summary: string, evidence: Evidence = 'manual'): Command<void, void> {
  return plain({ syntax, summary, evidence }, accepted);
}

function firstValue(reply: Reply): Result<string> {
  const [value] = reply.values();
  return value === undefined ? fail('bad-reply', 'The reply is empty.') : either.right(value);
}

/** The reply's layout is unknown. If it reports any value, one of them must be the number that was sent. */
function echoes(reply: Reply, sent: number): Result<void> {
  const values = reply.fields.map(([, value]) => value);
  const agrees =
    values.length === 0 || values.some((text) => fromHex(text) === sent || parseNumber(text) === sent);
  return agrees
    ? accepted()
    : fail('rejected', `The reader did not take the value: it reports ${values.join(', ')}.`);
}

function isWordRegister(address: number): boolean {
  return address >= 0x14 && address <= 0x17;
}

export const systemRows: SystemRows = {
  adaptiveInventory: action('T', 'Adaptive inventory for large populations, with masks and XDATA'),
  inventory: define({
    syntax: 'T<1-6>[<count>]',
    summary: 'Fixed-Q inventory: 3 to 6 use masks, 5 and 6 run XDATA, even modes print signal fields',
    evidence: 'manual',
    params: object({ mode: integer(1, 6) }, { rounds: integer(1, 254) }),
    encode: ({ mode, rounds }) => `T${mode}${rounds === undefined ? '' : toHex(rounds)}`,
    decode: accepted,
  }),
  reportInventory: report('I', 'the inventory parameters'),
  reportRadio: report('R', 'the RF settings', 'assumed'),
  reportAmplifier: report('A', 'the receive amplifier'),
  reportFilter: report('F', 'the receive filter'),
  reportRegisters: report('C', "the radio chip's registers"),
  reportShadowRegisters: report('CS', "the shadows of the radio chip's registers"),
  resetInventory: action('ID', 'Reset the inventory parameters', 'libraries'),
  resetAirProtocol: action('PR', 'Reset the air protocol'),
  resetRegisters: action('CR', "Reset the radio chip's registers"),
  setRegister: define({
    syntax: 'C<addr><value>',
    summary: 'Write a register of the radio chip',
    evidence: 'manual',
    subject: 'The register',
    params: ruled(object({ address: integer(0, 0x1f), value: integer(0, 0xffffff) }), ({ address, value }) =>
      value > 0xff && !isWordRegister(address) ? 'holds one byte, so value must be from 0 to 255' : undefined,
    ),
    encode: ({ address, value }) => `C${toHex(address, 2)}${toHex(value, isWordRegister(address) ? 6 : 2)}`,
    decode: (reply, { value }) => echoes(reply, value),
  }),
  frequency: define<string | undefined, string>({
    syntax: 'RF[<value>]',
    summary: 'Frequency, for regulatory tests; the format is not documented',
    evidence: 'libraries',
    subject: 'frequency',
    params: optional(matching(/^[0-9A-Z]{1,16}$/i, '1 to 16 letters and digits')),
    encode: (value) => `RF${value?.toUpperCase() ?? ''}`,
    decode: firstValue,
  }),
  version: plain(
    { syntax: 'V', summary: "Report the firmware's version", evidence: 'libraries' },
    (reply) => {
      const version = reply.text('VERSION');
      return version === undefined ? firstValue(reply) : either.right(version);
    },
  ),
  setLeds: define({
    syntax: 'SLM<hex> | SLA',
    summary: 'Set the LEDs as a bitmap, or give them back to the firmware',
    evidence: 'libraries',
    subject: 'leds',
    params: pick<number | 'auto'>('a bitmap or "auto"', (leds) =>
      typeof leds === 'string' ? oneOf('auto') : integer(0, 255),
    ),
    encode: (leds) => (leds === 'auto' ? 'SLA' : `SLM${toHex(leds)}`),
    decode: accepted,
  }),
  reset: action('BRS', 'Reset to defaults, then play the start-up macro'),
  bootloader: action('BOOTLOADER', 'Wait for firmware; the reader is silent until it is power-cycled'),
  writeMacro: action('NMW', 'Replace the start-up macro with the lines that follow, up to END'),
  appendMacro: action('NMA', 'Add the lines that follow to the start-up macro, up to END', 'assumed'),
  clearMacro: action('NMC', 'Erase the start-up macro'),
  playMacro: action('NMP', 'Play the start-up macro'),
};
