import type { Device } from '../firmware/device.js';
import { FOR_EVER, inventoryDefaults, type Settings } from '../firmware/settings.js';
import { GAIN_DB } from '../inventory/signal.js';
import type { Quirks } from '../quirks.js';
import {
  bare,
  fields,
  guessedKey,
  guessedValue,
  setting,
  unknownCommand,
  type Commands,
  type GuessedKey,
  type Reply,
} from './reply.js';

type NumericSetting = {
  [Name in keyof Settings]: Settings[Name] extends number ? Name : never;
}[keyof Settings];

/** A command that holds one number. */
interface Scalar {
  readonly setting: NumericSetting;
  readonly key: GuessedKey;
  readonly max: number;
  readonly min?: number;
  /** Default: 16. */
  readonly radix?: 10 | 16;
  readonly meaning?: (value: number) => string;
}

const onOff = (value: number): string => (value ? 'ON' : 'OFF');
const decibels = (value: number): string => `${value}dB`;

function scalars(quirks: Quirks): Readonly<Record<string, Scalar>> {
  const radix = quirks.loopCountRadix === 'hex' ? 16 : 10;
  const maxHysteresis = quirks.hysteresisRange === '0-7' ? 7 : 6;
  const min = quirks.lowAttenuation === 'accepted' ? 0 : 8;
  return {
    IQ: { setting: 'q', key: ['Q', 'SLOTEXP'], max: 8 },
    IS: { setting: 'session', key: ['SESSION', 'G2SES'], max: 3, meaning: (value) => `S${value}` },
    IT: { setting: 'target', key: ['TARGET', 'ABFLAG'], max: 1, meaning: (value) => (value ? 'B' : 'A') },
    IP: { setting: 'pauseMs', key: ['PAUSE', 'CYCDLY'], max: 99_999, radix: 10 },
    IX: { setting: 'loopFields', key: ['LOOPFIELDS', 'XTRA'], max: 1, meaning: onOff },
    IW: { setting: 'selectLoops', key: ['SELECTLOOP', 'WCNT'], max: 0xff },
    IO: { setting: 'outerLoops', key: ['OUTERLOOP', 'OLC'], max: 0xff, radix },
    II: { setting: 'innerLoops', key: ['INNERLOOP', 'ILC'], max: 0xff, radix },
    IL: { setting: 'selectType', key: ['SELTYPE', 'QSEL'], max: 3 },
    AA: { setting: 'mixerAttenuation', key: ['MIXERATTEN', 'MXA8'], max: 1, meaning: onOff },
    AG: { setting: 'gain', key: ['GAIN', 'BBG'], max: 6, meaning: (value) => decibels(GAIN_DB[value]!) },
    AH: {
      setting: 'hysteresis',
      key: ['HYSTERESIS', 'DGTZ'],
      max: maxHysteresis,
      meaning: (value) => decibels(3 * value),
    },
    AM: { setting: 'mixerAmplification', key: ['MIXERAMP', 'MXB10'], max: 1, meaning: onOff },
    FL: { setting: 'lowPass', key: ['LOWPASS', 'LPC'], max: 7 },
    FH: { setting: 'highPass', key: ['HIGHPASS', 'HPC'], max: 7 },
    FB: { setting: 'filterBypass', key: ['BYPASS', 'BYP'], max: 3 },
    FS: { setting: 'acSpeedUp', key: ['ACSPEEDUP', 'ACSU'], max: 1, meaning: onOff },
    RA: { setting: 'attenuation', key: ['ATTENUATION', 'TXLVL'], min, max: 19, radix: 10, meaning: decibels },
  };
}

function parse({ setting, min = 0, max, radix = 16 }: Scalar, text: string): number | undefined {
  if (setting === 'outerLoops' && text === 'FF') return FOR_EVER;
  const digits = radix === 16 ? /^[\dA-F]{1,2}$/ : /^\d{1,5}$/;
  const value = parseInt(text, radix);
  return digits.test(text) && value >= min && value <= max ? value : undefined;
}

/** The fields of every scalar whose command starts with `prefix`. */
export function scalarFields(device: Device, prefix: string): Record<string, string> {
  const chosen = Object.entries(scalars(device.quirks)).filter(([name]) => name.startsWith(prefix));
  return Object.fromEntries(
    chosen.map(([, { setting, key, radix = 16, meaning }]) => {
      const value = device.settings[setting];
      const code = value.toString(radix).toUpperCase();
      return [guessedKey(device, key), guessedValue(device, value, code, meaning?.(value))];
    }),
  );
}

function report(prefix: string): (device: Device) => Reply {
  return (device) => fields(device, scalarFields(device, prefix));
}

function scalarCommand(name: string): Commands[string] {
  const setAndReport = setting((parameters, { quirks, settings }) => {
    const scalar = scalars(quirks)[name]!;
    const value = parse(scalar, parameters);
    if (value !== undefined) settings[scalar.setting] = value;
    return value !== undefined;
  }, report(name));

  return (parameters, device) => {
    const { bareQuery } = device.quirks;
    // A bare RA is the one such form that the manual documents.
    if (parameters !== '' || name === 'RA' || bareQuery === 'value') return setAndReport(parameters, device);
    return bareQuery === 'group' ? report(name.charAt(0))(device) : unknownCommand(device);
  };
}

const NAMES = [
  'IQ',
  'IS',
  'IT',
  'IP',
  'IX',
  'IW',
  'IO',
  'II',
  'IL',
  'AA',
  'AG',
  'AH',
  'AM',
  'FL',
  'FH',
  'FB',
  'FS',
  'RA',
];

/** The I, A and F families, and RA. */
export const scalarCommands: Commands = {
  ...Object.fromEntries(NAMES.map((name) => [name, scalarCommand(name)])),
  A: bare(report('A')),
  F: bare(report('F')),
  I: bare(report('I')),
  ID: bare((device) => {
    Object.assign(device.settings, inventoryDefaults(device.quirks));
    return report('I')(device);
  }),
};
