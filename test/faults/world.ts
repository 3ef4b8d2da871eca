import { connect, type Reader } from '@rxfid/reader';
import {
  createSimulator,
  createVirtualTime,
  eachQuirk,
  type Quirks,
  type SceneTag,
  type Simulator,
} from '@rxfid/simulator';
import { captureText, type Transport } from '@rxfid/transport';
import type { Dice } from './dice.js';

/**
 * What may go wrong in a scenario. Each level has the faults of those before it, and can be promised less.
 *
 * - `none`: a perfect link, to a reader in any state.
 * - `link`: stalls, late replies, hang-ups, silent links and resets. Every byte that arrives is right.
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

export const LEFTOVERS = [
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

/** A simulated reader in a random state, and a record of what is done to it. */
export class World {
  readonly time = createVirtualTime(1_797_740_000_000);
  readonly level: Level;
  readonly sim: Simulator;
  /** What was done, for the report of a failure. */
  readonly log: string[] = [];
  /** The capture file's text. */
  capture = '';
  /** How many stop characters the host has written. */
  stopsSent = 0;

  constructor(
    readonly dice: Dice,
    seed: number,
  ) {
    this.level = dice.pick(LEVELS);
    const quirks = Object.assign({}, ...dice.some(QUIRKS, 0.05)) as Partial<Quirks>;
    const scene = { tags: dice.some(TAGS, 0.7) };
    this.sim = createSimulator({ scene, quirks, seed, scheduler: this.time, paced: dice.chance(0.5) });

    const macro = dice.chance(0.2) ? ['NMW', ...dice.some(LEFTOVERS, 0.3), 'END'] : [];
    const leftovers = [...macro, ...dice.some(LEFTOVERS, 0.2), ...dice.some(['T4'], 0.3)];
    this.sim.run(...leftovers);
    this.say(`faults: ${this.level}, quirks: ${JSON.stringify(quirks)}, left behind: ${leftovers.join(' ')}`);
  }

  /** Whether the faults go no further than `level`. */
  within(level: Level): boolean {
    return LEVELS.indexOf(this.level) <= LEVELS.indexOf(level);
  }

  say(text: string): void {
    this.log.push(`${this.time.now() % 1e6} ${text}`);
  }

  connect(): Promise<Reader> {
    const transport: Transport = {
      name: 'sim',
      open: async (receiver, signal) => {
        const connection = await this.sim.open(receiver, signal);
        const write = (bytes: Uint8Array): void => {
          if (bytes.length === 1) this.stopsSent++;
          connection.write(bytes);
        };
        return { write, close: () => connection.close() };
      },
    };
    return connect(transport, {
      scheduler: this.time,
      timeoutMs: TIMEOUT_MS,
      probeAfterMs: PROBE_AFTER_MS,
      reconnect: { initialDelayMs: 20, maxDelayMs: 200, random: this.dice.next },
      record: captureText((text) => (this.capture += text)),
    });
  }

  strike(): void {
    const { dice, sim } = this;
    const [kind, direction] = [
      dice.pick(['drop', 'flip', 'duplicate'] as const),
      this.within('replies') ? 'to-host' : 'both',
    ] as const;
    const faults: Record<string, () => void> = {
      stall: () => sim.faults.stall(dice.between(10, 3 * TIMEOUT_MS)),
      late: () => sim.faults.answerLate(dice.between(10, 4 * TIMEOUT_MS)),
      reset: () => sim.faults.reset(),
      silence: () => sim.faults.goSilent(),
      unplug: () => {
        sim.faults.refuseOpen(dice.between(0, 300));
        sim.faults.hangUp();
        if (dice.chance(0.5)) sim.powerCycle();
      },
    };
    const noise = (): void =>
      sim.faults.setRates({ [`${kind}ByteRate`]: dice.pick([0, 0.001, 0.01]), direction });
    if (this.within('none')) return;
    const name = this.within('link') || dice.chance(0.3) ? dice.pick(Object.keys(faults)) : 'noise';
    this.say(`fault: ${name}`);
    (faults[name] ?? noise)();
  }
}
