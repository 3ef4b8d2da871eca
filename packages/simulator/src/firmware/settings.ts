import type { Quirks } from '../quirks.js';

/** One of the four `M` masks. */
export interface Mask {
  /** Whether it is sent. */
  active: boolean;
  /** 0 for the session's flag, 1 for SL. */
  target: number;
  /** The Gen2 Select action, from 0 to 7. */
  action: number;
  /** 0 reserved, 1 EPC, 2 TID, 3 user. */
  bank: number;
  /** Where the comparison starts. */
  bitAddress: number;
  /** How many bits are compared. */
  bitLength: number;
  /** The bits, left-justified, in hex. */
  data: string;
}

/** One of the four `XR` descriptors. */
export interface ReadDescriptor {
  /** Whether it runs on each tag. */
  active: boolean;
  /** 0 reserved, 1 EPC, 2 TID, 3 user. */
  bank: number;
  /** The first word. */
  wordAddress: number;
  /** How many words. */
  words: number;
}

/** One of the four `XW` descriptors. */
export interface WriteDescriptor extends ReadDescriptor {
  /** Whether the PC's length is set to end at the last word written. */
  updatePc: boolean;
  /** Whether BlockWrite is used. */
  blockWrite: boolean;
  /** Whether the data goes up by one after each success. */
  increment: boolean;
  /** The words, in hex. */
  data: string;
}

/** The `KL` or the `KK` descriptor. */
export interface SecurityDescriptor {
  /** Whether it runs on each tag. */
  active: boolean;
  /** The lock bits or the kill password, in hex. */
  data: string;
}

/** What `GT` set for one input pin. */
export interface Trigger {
  /** Whether it is armed. */
  active: boolean;
  /** 0 rising, 1 falling, 2 high, 3 low. */
  type: number;
  /** The inventory mode, with 0 for `T`. */
  mode: number;
  /** How long a run lasts after an edge. */
  durationMs: number;
}

/** Everything that commands can set and a reset restores. Numbers are the codes that the commands take. */
export interface Settings {
  /** `IQ`. Default: 3. */
  q: number;
  /** `IS`. Default: 0. */
  session: number;
  /** `IT`: 0 for A, 1 for B. Default: 0. */
  target: number;
  /** `IP`. Default: 0. */
  pauseMs: number;
  /** `IX`. Default: 0. */
  loopFields: number;
  /** `IW`: how many times the masks are sent before a pass. Default: 1. */
  selectLoops: number;
  /** `IO`. Default: 255, which is for ever. */
  outerLoops: number;
  /** `II`. Default: 3. */
  innerLoops: number;
  /** `IL`, taken as Gen2's Sel: 0 or 1 all tags, 2 those without SL, 3 those with it. Default: 0. */
  selectType: number;
  /** `RA`, in dB. Default: 8. */
  attenuation: number;
  /** `RF`. Default: 0, which hops. */
  frequencyKhz: number;
  /** The three digits of `P`. Default: `231`. */
  airProtocol: string;
  /** `RP`. Default: 1. */
  antenna: number;
  /** `RPE` and `RPD`. Default: false. */
  antennaNumbers: boolean;
  /** Whether antennas take turns. `RM` turns it on and `RP<n>` off. Default: false. */
  multiplexing: boolean;
  /** `RM`. Default: 0. */
  muxMode: number;
  /** `RMM`. Default: 4. */
  muxMaxAntenna: number;
  /** The dwell code of `RM4`. Default: 0. */
  muxDwell: number;
  /** The preempt digit of `RM4`. Default: 0. */
  muxPreempt: number;
  /** The four flags of `RM5`. Default: `1111`. */
  muxAntennas: string;
  /** The count of `RM5`: one less than the passes on each antenna. Default: 0. */
  muxCount: number;
  /** `AA`. Default: 0. */
  mixerAttenuation: number;
  /** `AG`. Default: 0. */
  gain: number;
  /** `AH`. Default: 0. */
  hysteresis: number;
  /** `AM`. Default: 0. */
  mixerAmplification: number;
  /** `FL`. Default: 6. */
  lowPass: number;
  /** `FH`. Default: 4. */
  highPass: number;
  /** `FB`. Default: 0. */
  filterBypass: number;
  /** `FS`. Default: 0. */
  acSpeedUp: number;
  /** `M0` to `M3`. Default: mask 0 selects every tag, and the rest are off. */
  masks: Mask[];
  /** `XR0` to `XR3`. Default: all off. */
  readDescriptors: ReadDescriptor[];
  /** `XW0` to `XW3`. Default: all off. */
  writeDescriptors: WriteDescriptor[];
  /** `KA`. Default: `00000000`. */
  accessPassword: string;
  /** `KL`. Default: off. */
  lock: SecurityDescriptor;
  /** `KK`. Default: off. */
  kill: SecurityDescriptor;
  /** The level of output pins 0 and 1. Default: low. */
  outputs: boolean[];
  /** The triggers of input pins 0 and 1. Default: off. */
  triggers: Trigger[];
  /** The bitmap of `SLM`, or `auto` while the firmware has the LEDs. Default: `auto`. */
  leds: number | 'auto';
  /** The radio chip's registers, by address. Default: all 0. */
  registers: number[];
}

export const FOR_EVER = 0xff;
export const DEFAULT_ATTENUATION = 8;
const REGISTER_COUNT = 0x1f;
const FOUR = [0, 1, 2, 3];

type InventorySetting =
  | 'q'
  | 'session'
  | 'target'
  | 'pauseMs'
  | 'loopFields'
  | 'selectLoops'
  | 'outerLoops'
  | 'innerLoops'
  | 'selectType';

/** What `ID` restores. */
export function inventoryDefaults(quirks: Quirks): Pick<Settings, InventorySetting> {
  return {
    q: 3,
    session: 0,
    target: 0,
    pauseMs: 0,
    loopFields: 0,
    selectLoops: 1,
    outerLoops: quirks.defaultOuterLoops === 'finite' ? 1 : FOR_EVER,
    innerLoops: 3,
    selectType: 0,
  };
}

export function defaultSettings(quirks: Quirks): Settings {
  return {
    attenuation: DEFAULT_ATTENUATION,
    frequencyKhz: 0,
    airProtocol: quirks.defaultAirProtocol,
    antenna: 1,
    antennaNumbers: false,
    multiplexing: false,
    muxMode: 0,
    muxMaxAntenna: 4,
    muxDwell: 0,
    muxPreempt: 0,
    muxAntennas: '1111',
    muxCount: 0,
    mixerAttenuation: 0,
    gain: 0,
    hysteresis: 0,
    mixerAmplification: 0,
    lowPass: 6,
    highPass: 4,
    filterBypass: 0,
    acSpeedUp: 0,
    masks: FOUR.map((n) => ({
      active: n === 0,
      target: 0,
      action: 0,
      bank: 1,
      bitAddress: 0,
      bitLength: 0,
      data: '',
    })),
    readDescriptors: FOUR.map(idleDescriptor),
    writeDescriptors: FOUR.map(() => ({
      updatePc: false,
      blockWrite: false,
      increment: false,
      data: '0000',
      ...idleDescriptor(),
    })),
    accessPassword: '00000000',
    lock: { active: false, data: '00000' },
    kill: { active: false, data: '00000000' },
    outputs: [false, false],
    triggers: [0, 1].map(() => ({ active: false, type: 0, mode: 3, durationMs: 1000 })),
    leds: 'auto',
    registers: new Array<number>(REGISTER_COUNT).fill(0),
    // Spreads go last: V8 is many times slower to build an object that starts with one.
    ...inventoryDefaults(quirks),
  };
}

function idleDescriptor(): ReadDescriptor {
  return { active: false, bank: 1, wordAddress: 2, words: 1 };
}

/** The active descriptors that change tags, by their commands' names. */
export function armedDescriptors({ writeDescriptors, lock, kill }: Settings): string[] {
  const named = {
    ...Object.fromEntries(writeDescriptors.map((write, n) => [`XW${n}`, write])),
    KL: lock,
    KK: kill,
  };
  return Object.entries(named).flatMap(([name, { active }]) => (active ? [name] : []));
}
