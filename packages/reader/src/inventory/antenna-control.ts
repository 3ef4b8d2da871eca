import { commands, type Profile } from '@rxfid/codec';
import { applyUserSettings, ifSupported } from '../state/recover.js';
import type { CommandSender } from '../state/command-sender.js';
import { readAntennas, restoreAntennas } from '../settings/antennas.js';
import type { RunPlan } from './options.js';
import { findOwnMultiplexer, type OwnMultiplexer } from './own-multiplexer.js';

/** Once antenna numbers have worked, it takes this many bad ones in a row to tell a fault from noise. */
const BAD_ANTENNA_NUMBERS_IN_A_ROW = 5;

/** Moves a run between its antennas: by the reader's multiplexer where its antenna numbers can be used, or else by the host. */
export class AntennaControl {
  private cannotUseNumbers = false;
  private badNumbersAllowed = 0;
  /** The antenna that the host has chosen. With none, the multiplexer is running if there is one. */
  private selected: number | undefined;
  private own: OwnMultiplexer | undefined;
  private before: Profile | undefined;

  constructor(private readonly plan: RunPlan) {}

  /** The antennas that were asked for, or else those of the reader's own multiplexer. */
  get inUse(): readonly number[] | undefined {
    return this.plan.antennas ?? this.own?.antennas;
  }

  /** About how long the reader's own multiplexer stays on an antenna. */
  get dwellMs(): number {
    return this.own?.dwellMs ?? 0;
  }

  /** Whether the host must choose the antenna of every segment. */
  get isByHost(): boolean {
    const { antennas, rotation, rounds } = this.plan;
    if (antennas === undefined) return false;
    // How the multiplexer spends a count of rounds is unknown, so counted runs are rotated by the host.
    return this.cannotUseNumbers || rotation === 'host' || rounds !== undefined || antennas.length === 1;
  }

  /** Takes note of a tag line's antenna number, and says whether the set-up must change because of it. */
  observe(isUsable: boolean): boolean {
    this.badNumbersAllowed = isUsable ? BAD_ANTENNA_NUMBERS_IN_A_ROW : this.badNumbersAllowed - 1;
    if (isUsable || this.cannotUseNumbers || this.isByHost) return false;
    // With no antennas asked for, only a suffix that keeps spoiling lines is worth switching off.
    this.cannotUseNumbers = this.badNumbersAllowed < (this.plan.antennas ? 0 : -BAD_ANTENNA_NUMBERS_IN_A_ROW);
    return this.cannotUseNumbers;
  }

  /** A multiplexer may start afresh with each command, so a run of short segments must know the antennas to visit. */
  async findOwn(sender: CommandSender): Promise<void> {
    if (this.plan.antennas) return;
    if (this.selected !== undefined) {
      await this.resumeOwn(sender);
      // The user may have chosen an antenna since.
      await applyUserSettings(sender);
    }
    this.own = await findOwnMultiplexer(sender);
  }

  async setUp(sender: CommandSender): Promise<void> {
    const { antennas } = this.plan;
    if (antennas === undefined && !this.cannotUseNumbers) return;
    this.before ??= await readAntennas(sender);

    if (antennas) {
      this.selected = undefined;
      await ifSupported(sender.call(commands.setAntennaCount, Math.max(...antennas)));
      if (!this.isByHost) this.cannotUseNumbers = !(await startMultiplexer(sender, antennas));
    }
    if (this.isByHost || this.cannotUseNumbers)
      await ifSupported(sender.call(commands.setAntennaReporting, false));
  }

  /** Chooses one antenna, or with none gives the choice back to the multiplexer. */
  async select(sender: CommandSender, antenna: number | undefined): Promise<void> {
    const { antennas } = this.plan;
    const { selected } = this;
    if (antenna === selected) return;
    if (antenna === undefined) {
      if (antennas) await sender.call(commands.setMultiplexer, { mode: 'sequence', antennas, passes: 1 });
      else await this.resumeOwn(sender);
      return void (this.selected = undefined);
    }
    this.selected = antenna;
    // That mode 0 stops the multiplexer is only assumed. A sequence of one antenna is documented, and has that effect.
    if (!(await sequence(sender, [antenna])))
      await ifSupported(sender.call(commands.setMultiplexer, { mode: 0 }));
    await sender.call(commands.setAntenna, antenna);
  }

  async cleanup(sender: CommandSender): Promise<void> {
    if (this.plan.antennas) return this.before && restoreAntennas(sender, this.before);
    if (this.selected !== undefined) await this.resumeOwn(sender);
    if (this.before) await ifSupported(sender.call(commands.setAntennaReporting, true));
  }

  private async resumeOwn(sender: CommandSender): Promise<void> {
    for (const request of this.own?.resume ?? []) await sender.send(request);
    this.selected = undefined;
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
