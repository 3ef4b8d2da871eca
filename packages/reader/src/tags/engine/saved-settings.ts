import { commands, type Profile, type ReadDescriptor } from '@rxfid/codec';
import { disarm } from '../../state/disarm.js';
import type { Undo } from '../../state/reader-state.js';
import { persistently } from '../../state/recover.js';
import type { Session } from '../../state/command-sender.js';
import { readAntennas, restoreAntennas } from '../../settings/antennas.js';
import { readMasks, writeMasks } from '../../settings/masks.js';
import { ifAtAll, saveInventorySettings } from './inventory-settings.js';
import { NO_PASSWORD } from './words.js';

/** The terms on which an operation has the reader. */
export interface Loan {
  /** The antennas to look on. With none, the reader's own choice is left alone. */
  antennas: readonly number[];
  /** Whether tag lines name their antenna. That is switched off, since its spelling is not documented. */
  reportsAntennas: boolean;
  /** Set by an operation before it gives the reader a kill password. */
  holdsKillPassword: boolean;
}

/** Notes all that an operation will change on the reader, and makes putting it back a debt. */
export async function borrow(session: Session, antenna: number | undefined): Promise<Loan> {
  const loan: Loan = { antennas: [], reportsAntennas: false, holdsKillPassword: false };
  const undos: Undo[] = [];
  session.host.knowledge.owed.add(async (later) => {
    // The masks must not open up while anything is armed.
    await persistently(() => disarm(later));
    await forgetPasswords(later, loan);
    for (const undo of undos) await undo(later);
  });

  await switchTriggersOff(session);
  await saveInventorySettings(session, (undo) => undos.push(undo));
  const masks = await persistently(() => readMasks(session));
  const reads = await persistently(() => session.call(commands.getReadDescriptors, undefined));
  const before = await persistently(() => readAntennas(session));
  loan.antennas = antenna === undefined ? multiplexed(before) : [antenna];
  loan.reportsAntennas = before.antennaReporting ?? false;

  undos.push(async (later) => {
    await persistently(() => writeMasks(later, masks));
    for (const [index, descriptor] of reads.entries()) await restoreRead(later, index, descriptor);
    if (loan.antennas.length > 0) await persistently(() => restoreAntennas(later, before));
    else if (loan.reportsAntennas) await ifAtAll(() => later.call(commands.setAntennaReporting, true));
  });
  return loan;
}

/** A trigger would start an inventory of its own while a descriptor is armed. A run that needs one arms it again. */
export async function switchTriggersOff(session: Session): Promise<void> {
  for (const pin of [0, 1]) await ifAtAll(() => session.call(commands.disarmTrigger, pin));
}

async function restoreRead(session: Session, index: number, descriptor: ReadDescriptor): Promise<void> {
  const request = commands.setReadDescriptor.request({ index, descriptor });
  // One that was never set may report a length of 0, which cannot be sent back.
  await persistently(() =>
    request._tag === 'Right'
      ? session.send(request.right)
      : session.call(commands.switchReadDescriptor, { index, active: false }),
  );
}

/** A descriptor that is switched off still reports its data, which may be a password. */
async function forgetPasswords(session: Session, loan: Loan): Promise<void> {
  await persistently(() => session.call(commands.setAccessPassword, NO_PASSWORD));
  await persistently(() => session.call(commands.resetAccessPassword, undefined));
  await persistently(() => session.call(commands.resetWriteDescriptors, undefined));
  if (!loan.holdsKillPassword) return;
  await ifAtAll(() => session.call(commands.setKillDescriptor, { active: false, password: NO_PASSWORD }));
}

function multiplexed({ multiplexer, antennaCount = 4 }: Profile): readonly number[] {
  if (multiplexer === undefined || multiplexer.mode === 0) return [];
  return multiplexer.mode === 'sequence' ? multiplexer.antennas : [1, 2, 3, 4].slice(0, antennaCount);
}
