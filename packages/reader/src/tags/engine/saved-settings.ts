import { commands, type AirProtocol, type Profile, type ReadDescriptor } from '@rxfid/codec';
import { readAntennas, restoreAntennas } from '../../settings/antennas.js';
import { readMasks, writeMasks } from '../../settings/masks.js';
import type { Cleanup, CommandSender } from '../../state/command-sender.js';
import { disarm } from '../../state/disarm.js';
import { withRetries } from '../../state/recover.js';
import { clearKilledOperation } from '../../state/reset-sentinel.js';
import { ifSupportedWithRetries, saveInventorySettings } from './inventory-settings.js';
import { NO_PASSWORD } from './words.js';

/** The settings that tag calls found on the reader, and the clean-up that restores them. */
export class SavedSettings {
  private readonly cleanups: Cleanup[] = [];
  private antennas: Profile = {};
  private airProtocol: Promise<AirProtocol | undefined> | undefined;
  private hasChosenAntenna = false;
  private hasGivenKillPassword = false;

  private constructor() {}

  /** Saves every setting that a tag call always changes. The clean-up is registered first, so it runs however this ends. */
  static async save(sender: CommandSender): Promise<SavedSettings> {
    const saved = new SavedSettings();
    sender.device.cleanups.add((later) => saved.restore(later));
    await switchTriggersOff(sender);
    // What a killed program left must not be taken for the user's settings.
    await withRetries(() => clearKilledOperation(sender));
    await saveInventorySettings(sender, (cleanup) => saved.cleanups.push(cleanup));
    const masks = await withRetries(() => readMasks(sender));
    const reads = await withRetries(() => sender.call(commands.getReadDescriptors, undefined));
    saved.antennas = await withRetries(() => readAntennas(sender));
    saved.cleanups.push(async (later) => {
      await withRetries(() => writeMasks(later, masks));
      for (const [index, descriptor] of reads.entries()) await restoreRead(later, index, descriptor);
      await saved.restoreAntennas(later);
    });
    return saved;
  }

  /** Whether tag lines name their antenna. Tag calls switch that off, since its spelling is not documented. */
  get reportsAntennas(): boolean {
    return this.antennas.antennaReporting ?? false;
  }

  /** The antennas that the reader takes in turn, if it does. */
  get multiplexedAntennas(): readonly number[] {
    const { multiplexer, antennaCount = 4 } = this.antennas;
    if (multiplexer === undefined || multiplexer.mode === 0) return [];
    return multiplexer.mode === 'sequence' ? multiplexer.antennas : [1, 2, 3, 4].slice(0, antennaCount);
  }

  /** The antenna to switch to for a pass, if any. Once one has been chosen, a pass that names none gets the reader's own back. */
  chooseAntenna(antenna: number | undefined): number | undefined {
    this.hasChosenAntenna ||= antenna !== undefined;
    return this.hasChosenAntenna ? (antenna ?? this.antennas.antenna ?? 1) : undefined;
  }

  /** The reader's own air protocol, if it will say. Few calls change it, so it is saved only when first asked for. */
  saveAirProtocol(sender: CommandSender): Promise<AirProtocol | undefined> {
    this.airProtocol ??= ifSupportedWithRetries(() => sender.call(commands.airProtocol, undefined)).then(
      (protocol) => {
        if (typeof protocol !== 'object') return undefined;
        this.cleanups.push(
          async (later) => void (await withRetries(() => later.call(commands.airProtocol, protocol))),
        );
        return protocol;
      },
      (error: unknown) => {
        this.airProtocol = undefined;
        throw error;
      },
    );
    return this.airProtocol;
  }

  /** Must be called before the reader is given a kill password. */
  forgetKillPasswordLater(): void {
    this.hasGivenKillPassword = true;
  }

  private async restore(sender: CommandSender): Promise<void> {
    // The masks must not open up while anything is armed.
    await withRetries(() => disarm(sender));
    await this.forgetPasswords(sender);
    for (const cleanup of this.cleanups) await cleanup(sender);
  }

  /** A descriptor that is switched off still reports its data, which may be a password. */
  private async forgetPasswords(sender: CommandSender): Promise<void> {
    await withRetries(() => sender.call(commands.setAccessPassword, NO_PASSWORD));
    await withRetries(() => sender.call(commands.resetAccessPassword, undefined));
    await withRetries(() => sender.call(commands.resetWriteDescriptors, undefined));
    if (!this.hasGivenKillPassword) return;
    await ifSupportedWithRetries(() =>
      sender.call(commands.setKillDescriptor, { active: false, password: NO_PASSWORD }),
    );
  }

  private async restoreAntennas(sender: CommandSender): Promise<void> {
    if (this.hasChosenAntenna) await withRetries(() => restoreAntennas(sender, this.antennas));
    else if (this.reportsAntennas)
      await ifSupportedWithRetries(() => sender.call(commands.setAntennaReporting, true));
  }
}

/** A trigger would start an inventory of its own while a descriptor is armed. A run that needs one arms it again. */
export async function switchTriggersOff(sender: CommandSender): Promise<void> {
  for (const pin of [0, 1]) await ifSupportedWithRetries(() => sender.call(commands.disarmTrigger, pin));
}

async function restoreRead(sender: CommandSender, index: number, descriptor: ReadDescriptor): Promise<void> {
  const request = commands.setReadDescriptor.request({ index, descriptor });
  // One that was never set may report a length of 0, which cannot be sent back.
  await withRetries(() =>
    request._tag === 'Right'
      ? sender.send(request.right)
      : sender.call(commands.switchReadDescriptor, { index, active: false }),
  );
}
