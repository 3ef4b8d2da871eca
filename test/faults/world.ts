import { connect, type Reader } from '@rxfid/reader';
import {
  createSimulator,
  createVirtualTime,
  eachQuirk,
  type Crowd,
  type Quirks,
  type SceneTag,
  type Simulator,
} from '@rxfid/simulator';
import type { Transport } from '@rxfid/transport';
import { Capture } from './capture.js';
import type { Dice } from './dice.js';

/**
 * What may go wrong in a scenario. Each level has the faults of those before it, and can be promised less.
 *
 * - `none`: a perfect link, to a reader in any state. Only the host's clock may be set.
 * - `link`: stalls of the link or the process, late replies, hang-ups, silent links, resets and refused settings. Every
 *   byte that arrives is right.
 * - `replies`: the reader's bytes are dropped, flipped and doubled, so a line can be believable and wrong.
 * - `commands`: the host's bytes are too, so the reader can be told anything.
 */
export const LEVELS = ['none', 'link', 'replies', 'commands'] as const;
export type Level = (typeof LEVELS)[number];

export const TIMEOUT_MS = 400;
export const PROBE_AFTER_MS = 600;
export const PASSWORD = 'C0FFEE42';

const TAGS: readonly SceneTag[] = [
  { epc: 'AA0000000000000000000001', user: '11110000', tid: 'E28011602000000000000001' },
  { epc: 'AA0000000000000000000002', user: '22220000', tid: 'E28011602000000000000002', antenna: 2 },
  { epc: 'BB0000000000000000000003', user: '33330000', tid: 'E2003414011F0100' },
  { epc: 'BB000004', user: '44440000', tid: 'E28011604000000000000004BEEF' },
];

/** The chance of each size of crowd. A big one costs as much as hundreds of other scenarios, so it is rare. */
const CROWDS = [
  { chance: 0.0002, min: 500, max: 1000 },
  { chance: 0.002, min: 100, max: 300 },
  { chance: 0.03, min: 12, max: 50 },
];

/** The reader answers these with a single number under an undocumented key, so one reply can pass for another. */
const SINGLE_VALUES = ['RA17', 'IQ5', 'FL7', 'FH5'];
export const LEFTOVERS = [
  ...SINGLE_VALUES,
  'IT1',
  'M010011020FFFF',
  'M110211020BB00',
  'XR211102',
  'XW013100DEAD',
  'XW211102DEAD',
  `KA${PASSWORD}`,
  'KL1A0280',
  'RPE',
  'IX1',
];
const QUIRKS = eachQuirk();

function randomCrowds(dice: Dice): Crowd[] {
  const size = CROWDS.find(({ chance }) => dice.chance(chance));
  if (size === undefined) return [];
  const epc = `${dice.pick(['AA', 'CC'])}1000000000000000000001`;
  return [{ count: dice.between(size.min, size.max), epc, user: '55550000', antenna: dice.between(1, 2) }];
}

/** The quirks under which what a reset prints is hardest to tell from a reply. */
function printingQuirks(dice: Dice): Partial<Quirks> {
  return {
    macroReplies: 'printed',
    banner: dice.pick(['none', 'none', 'no-prompt']),
    busyInput: dice.pick(['queued', 'dropped']),
  };
}

/** A simulated reader in a random state, and a record of what is done to it. */
export class World {
  readonly time = createVirtualTime(1_797_740_000_000);
  readonly level: Level;
  readonly sim: Simulator;
  readonly hasCrowd: boolean;
  readonly inputs: readonly [boolean, boolean];
  /** The commands that some other program ran before this one, and those in the start-up macro. */
  readonly leftovers: readonly string[];
  /** What was done, for the report of a failure. */
  readonly log: string[] = [];
  readonly capture: Capture;
  /** What the host wrote last, without its CR, and how many stop characters it has written. */
  lastSent = '';
  stopsSent = 0;
  /** Told of each command that the host writes. */
  readonly commandListeners = new Set<(command: string) => void>();
  /** The two letters of the command, such as `RA`, whose every value the reader now refuses. */
  refusing: string | undefined;
  /** The same for every command that has been refused so far. */
  readonly refusedCommands = new Set<string>();

  constructor(
    readonly dice: Dice,
    seed: number,
  ) {
    this.level = dice.pick(LEVELS);
    const printsMacro = dice.chance(0.15);
    const quirks = Object.assign(
      {},
      ...dice.some(QUIRKS, 0.05),
      printsMacro && printingQuirks(dice),
    ) as Partial<Quirks>;
    const scene = { tags: dice.some(TAGS, 0.7), crowds: randomCrowds(dice) };
    const timing = {
      paced: dice.chance(0.5),
      exchangeDelayMs: dice.pick([0, 0, 0, 0, 2, 16]),
      wordWriteMs: dice.pick([0, 0, 10]),
    };
    this.capture = new Capture(seed % 8 === 0);
    this.hasCrowd = scene.crowds.length > 0;
    this.sim = createSimulator({ scene, quirks, seed, scheduler: this.time, ...timing });
    this.inputs = [dice.chance(0.5), dice.chance(0.5)];
    this.inputs.forEach((high, pin) => this.sim.setInput(pin, high));

    const lines = printsMacro && dice.chance(0.5) ? [dice.pick(SINGLE_VALUES)] : dice.some(LEFTOVERS, 0.3);
    const macro = printsMacro || dice.chance(0.2) ? ['NMW', ...lines, 'END'] : [];
    this.leftovers = [...macro, ...dice.some(LEFTOVERS, 0.2), ...dice.some(['T4'], 0.3)];
    this.sim.run(...this.leftovers);
    const reader = JSON.stringify({ ...timing, ...quirks, tags: this.sim.tags.length });
    this.say(`faults: ${this.level}, reader: ${reader}, left behind: ${this.leftovers.join(' ')}`);
  }

  /** Whether the faults go no further than `level`. */
  within(level: Level): boolean {
    return LEVELS.indexOf(this.level) <= LEVELS.indexOf(level);
  }

  say(text: string): void {
    this.log.push(`${this.time.monotonicNow() % 1e6} ${text}`);
  }

  connect(): Promise<Reader> {
    const transport: Transport = {
      name: 'sim',
      open: async (receiver, signal) => {
        const connection = await this.sim.open(receiver, signal);
        return { write: (bytes) => connection.write(this.onWay(bytes)), close: () => connection.close() };
      },
    };
    return connect(transport, {
      scheduler: this.time,
      timeoutMs: TIMEOUT_MS,
      probeAfterMs: PROBE_AFTER_MS,
      reconnect: { initialDelayMs: 20, maxDelayMs: 200, random: this.dice.next },
      record: this.capture,
    });
  }

  /** Notes what the host writes. A setting that is to be refused reaches the reader with a bad parameter. */
  private onWay(bytes: Uint8Array): Uint8Array {
    const command = (this.lastSent = Buffer.from(bytes).toString('latin1', 0, bytes.length - 1));
    if (command === '') this.stopsSent++;
    for (const listener of this.commandListeners) listener(command);
    const isRefused = command.length > 2 && command.slice(0, 2) === this.refusing;
    if (!isRefused) return bytes;
    this.refusedCommands.add(command.slice(0, 2));
    return Buffer.from(`${command}Z\r`);
  }
}
