import { fromHex, toHex } from '../gen2/hex.js';
import { pick } from '../schema/structures.js';
import { flag, integer, oneOf, refine } from '../schema/values.js';
import { airProtocol, type AirProtocol, type AirProtocolPreset } from './air-protocol.js';
import { bit, type Description } from './command.js';
import { parseFlag, parseNumber } from './reply.js';
import { setting, type Setting, type Spelling } from './setting.js';

/** The reader's single-valued settings, in the user's terms. */
export interface Settings {
  /** A round starts with 2^q slots, 0 to 8. Aim for about as many slots as tags. */
  readonly q: number;
  /** The Gen2 session, 0 to 3. */
  readonly session: number;
  /** The flag state of the tags that answer. */
  readonly target: 'A' | 'B';
  /** The pause between inventory cycles, 0 to 99,999. */
  readonly pauseMs: number;
  /** Whether the adaptive inventory prints its loop fields. */
  readonly loopFields: boolean;
  /** How often the Selects are sent, 0 to 9. */
  readonly selectLoops: number;
  /** The adaptive inventory's outer loops, 0 to 254 or `forever`. */
  readonly outerLoops: number | 'forever';
  /** The adaptive inventory's inner loops, 0 to 254. */
  readonly innerLoops: number;
  /** The select type, 0 to 9. What the values mean is not documented. */
  readonly selectType: number;
  /** Transmit attenuation, 8 to 19. Higher means less power. A value below 8 needs the `attenuation` guard lifted. */
  readonly attenuation: number;
  /** The air protocol. It can be set by the name of a preset, and is reported in full. */
  readonly airProtocol: AirProtocol | AirProtocolPreset;
  /** Whether the receive mixer attenuates by 8 dB. */
  readonly mixerAttenuation: boolean;
  /** Whether the receive mixer amplifies by 10 dB. */
  readonly mixerAmplification: boolean;
  /** Receive gain: -9, -6, -3, 0, 3, 6 or 9. */
  readonly gainDb: number;
  /** Receive hysteresis, 0 to 21 in steps of 3. */
  readonly hysteresisDb: number;
  /** The receive low-pass filter's step, 0 to 7. */
  readonly lowPass: number;
  /** The receive high-pass filter's step, 0 to 7. */
  readonly highPass: number;
  /** Which receive filters are bypassed. */
  readonly filterBypass: 'none' | '40kHz' | '160kHz' | 'both';
  /** Whether the receiver's AC coupling is sped up. */
  readonly acSpeedUp: boolean;
}

/** The rows of the command table that set or report one of the {@link Settings}. */
export type SettingRows = { readonly [Name in keyof Settings]: Setting<Settings[Name]> };

const decimal: Spelling<number> = { print: String, parse: parseNumber };

/** A value that is sent as its place in a list. */
function coded<Value>(
  values: readonly Value[],
  parse?: (text: string) => Value | undefined,
): Spelling<Value> {
  return {
    print: (value) => String(values.indexOf(value)),
    parse: parse ?? ((text) => (/^(0x)?\d+$/i.test(text) ? values[Number(text)] : undefined)),
  };
}

function number(name: string, description: Description, min: number, max: number): Setting<number> {
  return setting({ name, ...description, type: integer(min, max), spellings: [decimal] });
}

function toggle(name: string, description: Description): Setting<boolean> {
  return setting({ name, ...description, type: flag(), spellings: [{ print: bit, parse: parseFlag }] });
}

/** Sent as a code, and reported either as that code or in dB. */
function decibels(name: string, description: Description, byCode: readonly number[]): Setting<number> {
  return setting<number>({
    name,
    ...description,
    type: oneOf(...byCode.toSorted((a, b) => a - b)),
    spellings: [coded(byCode), coded(byCode, parseNumber)],
    probe: [0, byCode[2] ?? 0],
  });
}

/** That loop counts are hex is only assumed, for the command and for its reply. */
const LOOP_SPELLINGS: readonly [Spelling<number>, ...Spelling<number>[]] = [
  { print: toHex, parse: fromHex },
  { print: toHex, parse: parseNumber },
  decimal,
  { print: String, parse: fromHex },
];

function orForever({ print, parse }: Spelling<number>): Spelling<number | 'forever'> {
  return {
    print: (value) => (value === 'forever' ? 'FF' : print(value)),
    parse: (text) => (/^((0x)?0*FF|255)$/i.test(text) ? 'forever' : parse(text)),
  };
}

const manual = (syntax: string, summary: string): Description => ({ syntax, summary, evidence: 'manual' });
const libraries = (syntax: string, summary: string): Description => ({
  syntax,
  summary,
  evidence: 'libraries',
});

const TARGETS = ['A', 'B'] as const;
const BYPASSES = ['none', '40kHz', '160kHz', 'both'] as const;
const ATTENUATIONS = integer(0, 19);

export const settingRows: SettingRows = {
  q: number('q', manual('IQ[<0-8>]', 'Starting Q: a round has 2^Q slots'), 0, 8),
  session: setting({
    name: 'session',
    ...manual('IS[<0-3>]', 'Gen2 session'),
    type: integer(0, 3),
    spellings: [{ print: String, parse: (text) => parseNumber(text.replace(/^S/i, '')) }],
  }),
  target: setting<'A' | 'B'>({
    name: 'target',
    ...manual('IT[<0-1>]', 'Inventory target, A or B'),
    type: oneOf(...TARGETS),
    spellings: [
      coded(TARGETS, (text) => TARGETS.find((name, code) => name === text || code === parseNumber(text))),
    ],
  }),
  pauseMs: number('pauseMs', manual('IP[<0-99999>]', 'Pause between cycles, in decimal ms'), 0, 99_999),
  loopFields: toggle('loopFields', manual('IX[<0-1>]', 'Loop fields on the tag lines of T')),
  selectLoops: number('selectLoops', manual('IW[<n>]', 'Select loop count'), 0, 9),
  outerLoops: setting<number | 'forever'>({
    name: 'outerLoops',
    ...libraries('IO[<n>]', 'Outer loop count of T; FF runs until stopped'),
    type: pick('a whole number from 0 to 254, or "forever"', (value) =>
      typeof value === 'string' ? oneOf('forever') : integer(0, 254),
    ),
    spellings: [orForever(LOOP_SPELLINGS[0]), ...LOOP_SPELLINGS.slice(1).map(orForever)],
    probe: [2, 10],
  }),
  innerLoops: setting({
    name: 'innerLoops',
    ...libraries('II[<n>]', 'Inner loop count of T'),
    type: integer(0, 254),
    spellings: LOOP_SPELLINGS,
    probe: [2, 10],
  }),
  selectType: number('selectType', libraries('IL[<n>]', 'Select type'), 0, 9),
  attenuation: setting({
    name: 'attenuation',
    ...manual('RA[<8-19>]', 'Transmit attenuation, decimal; higher means less power'),
    // Values below the documented range can be encoded, and are held back by a guard.
    type: refine('a whole number from 8 to 19', ATTENUATIONS.is),
    spellings: [decimal],
  }),
  airProtocol,
  mixerAttenuation: toggle('mixerAttenuation', manual('AA[<0-1>]', '8 dB mixer attenuation')),
  mixerAmplification: toggle('mixerAmplification', libraries('AM[<0-1>]', '10 dB mixer amplification')),
  gainDb: decibels(
    'gainDb',
    manual('AG[<0-6>]', 'Receive gain: 0, -9, -6, -3, 3, 6 or 9 dB'),
    [0, -9, -6, -3, 3, 6, 9],
  ),
  hysteresisDb: decibels(
    'hysteresisDb',
    manual('AH[<0-7>]', 'Receive hysteresis, in steps of 3 dB'),
    [0, 3, 6, 9, 12, 15, 18, 21],
  ),
  lowPass: number('lowPass', manual('FL[<0-7>]', 'Receive low-pass filter'), 0, 7),
  highPass: number('highPass', manual('FH[<0-7>]', 'Receive high-pass filter'), 0, 7),
  filterBypass: setting<Settings['filterBypass']>({
    name: 'filterBypass',
    ...manual('FB[<0-3>]', 'Bypass the 40 kHz filter (1), the 160 kHz filter (2) or both'),
    type: oneOf(...BYPASSES),
    spellings: [coded(BYPASSES)],
  }),
  acSpeedUp: toggle('acSpeedUp', manual('FS[<0-1>]', 'AC speed-up')),
};
