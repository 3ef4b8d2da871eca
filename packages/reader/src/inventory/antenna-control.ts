import { commands, type Profile } from '@rxfid/codec';
import { ifSupported } from '../state/recover.js';
import type { CommandSender } from '../state/command-sender.js';
import { readAntennas, restoreAntennas } from '../settings/antennas.js';
import type { RunPlan } from './options.js';

/** Once antenna numbers have worked, it takes this many bad ones in a row to tell a fault from noise. */
const BAD_ANTENNA_NUMBERS_IN_A_ROW = 5;

/** Moves a run between its antennas: by the reader's multiplexer where its antenna numbers can be used, or else by the host. */
export class AntennaControl {
  private byHost: boolean;
  private turn = 0;
  private selected: number | undefined;
  private badNumbersAllowed = 0;
  private before: Profile | undefined;

  constructor(private readonly plan: RunPlan) {
    // How the multiplexer spends a count of rounds is unknown, so counted runs are rotated by the host.
    const { antennas, rotation, rounds } = plan;
    this.byHost =
      antennas !== undefined && (rotation === 'host' || rounds !== undefined || antennas.length === 1);
  }

  /** The antenna that the host has chosen for the next segment. */
  get current(): number | undefined {
    return this.byHost ? this.plan.antennas?.[this.turn] : undefined;
  }

  /** Whether segments must be short, so that every antenna gets its turn. */
  get rotates(): boolean {
    return this.byHost && (this.plan.antennas?.length ?? 0) > 1;
  }

  /** Moves on, and says whether every antenna has now had its turn. */
  advance(): boolean {
    this.turn = this.rotates ? (this.turn + 1) % (this.plan.antennas?.length ?? 1) : 0;
    return this.turn === 0;
  }

  /** Takes note of a tag line's antenna number, and says whether the set-up must change because of it. */
  observe(isUsable: boolean): boolean {
    if (this.byHost) return false;
    this.badNumbersAllowed = isUsable ? BAD_ANTENNA_NUMBERS_IN_A_ROW : this.badNumbersAllowed - 1;
    // With no antennas asked for, only a suffix that keeps spoiling lines is worth switching off.
    this.byHost = this.badNumbersAllowed < (this.plan.antennas ? 0 : -BAD_ANTENNA_NUMBERS_IN_A_ROW);
    return this.byHost;
  }

  async setUp(sender: CommandSender): Promise<void> {
    const { antennas } = this.plan;
    this.selected = undefined;
    if (antennas === undefined && !this.byHost) return;
    this.before ??= await readAntennas(sender);

    if (antennas) await ifSupported(sender.call(commands.setAntennaCount, Math.max(...antennas)));
    if (antennas && !this.byHost) this.byHost = !(await startMultiplexer(sender, antennas));
    if (this.byHost) await ifSupported(sender.call(commands.setAntennaReporting, false));
  }

  async select(sender: CommandSender): Promise<void> {
    const antenna = this.current;
    if (antenna === undefined || antenna === this.selected) return;
    // That mode 0 stops the multiplexer is only assumed. A sequence of one antenna is documented, and has that effect.
    if (!(await sequence(sender, [antenna])))
      await ifSupported(sender.call(commands.setMultiplexer, { mode: 0 }));
    await sender.call(commands.setAntenna, antenna);
    this.selected = antenna;
  }

  async cleanup(sender: CommandSender): Promise<void> {
    if (this.before === undefined) return;
    if (this.plan.antennas) await restoreAntennas(sender, this.before);
    else await ifSupported(sender.call(commands.setAntennaReporting, true));
  }
}

async function sequence(sender: CommandSender, antennas: readonly number[]): Promise<boolean> {
  const set = sender.call(commands.setMultiplexer, { mode: 'sequence', antennas, passes: 1 });
  return (await ifSupported(set.then(() => true))) ?? false;
}

async function startMultiplexer(sender: CommandSender, antennas: readonly number[]): Promise<boolean> {
  const reporting = await ifSupported(sender.call(commands.setAntennaReporting, true));
  return reporting !== undefined && sequence(sender, antennas);
}
