import { commands, type Profile, type ReadDescriptor } from '@rxfid/codec';
import { disarm } from '../../state/disarm.js';
import { withRetries } from '../../state/recover.js';
import type { Cleanup, CommandSender } from '../../state/command-sender.js';
import { readAntennas, restoreAntennas } from '../../settings/antennas.js';
import { readMasks, writeMasks } from '../../settings/masks.js';
import { ifSupportedWithRetries, saveInventorySettings } from './inventory-settings.js';
import { NO_PASSWORD } from './words.js';

/** What a tag operation needs to know of the settings that it found on the reader. */
export interface SavedSettings {
  /** The antennas to look on. With none, the reader's own choice is left alone. */
  antennas: readonly number[];
  /** Whether tag lines name their antenna. That is switched off, since its spelling is not documented. */
  reportsAntennas: boolean;
  /** Set by an operation before it gives the reader a kill password. */
  holdsKillPassword: boolean;
}

/** Saves every setting that an operation will change, and registers the clean-up that restores them. */
export async function saveSettings(
  sender: CommandSender,
  antenna: number | undefined,
): Promise<SavedSettings> {
  const saved: SavedSettings = { antennas: [], reportsAntennas: false, holdsKillPassword: false };
  const cleanups: Cleanup[] = [];
  sender.device.cleanups.add(async (later) => {
    // The masks must not open up while anything is armed.
    await withRetries(() => disarm(later));
    await forgetPasswords(later, saved);
    for (const cleanup of cleanups) await cleanup(later);
  });

  await switchTriggersOff(sender);
  await saveInventorySettings(sender, (cleanup) => cleanups.push(cleanup));
  const masks = await withRetries(() => readMasks(sender));
  const reads = await withRetries(() => sender.call(commands.getReadDescriptors, undefined));
  const before = await withRetries(() => readAntennas(sender));
  saved.antennas = antenna === undefined ? multiplexed(before) : [antenna];
  saved.reportsAntennas = before.antennaReporting ?? false;

  cleanups.push(async (later) => {
    await withRetries(() => writeMasks(later, masks));
    for (const [index, descriptor] of reads.entries()) await restoreRead(later, index, descriptor);
    if (saved.antennas.length > 0) await withRetries(() => restoreAntennas(later, before));
    else if (saved.reportsAntennas)
      await ifSupportedWithRetries(() => later.call(commands.setAntennaReporting, true));
  });
  return saved;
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

/** A descriptor that is switched off still reports its data, which may be a password. */
async function forgetPasswords(sender: CommandSender, saved: SavedSettings): Promise<void> {
  await withRetries(() => sender.call(commands.setAccessPassword, NO_PASSWORD));
  await withRetries(() => sender.call(commands.resetAccessPassword, undefined));
  await withRetries(() => sender.call(commands.resetWriteDescriptors, undefined));
  if (!saved.holdsKillPassword) return;
  await ifSupportedWithRetries(() =>
    sender.call(commands.setKillDescriptor, { active: false, password: NO_PASSWORD }),
  );
}

function multiplexed({ multiplexer, antennaCount = 4 }: Profile): readonly number[] {
  if (multiplexer === undefined || multiplexer.mode === 0) return [];
  return multiplexer.mode === 'sequence' ? multiplexer.antennas : [1, 2, 3, 4].slice(0, antennaCount);
}
