import { commands } from '@rxfid/codec';
import { hasCode, ReaderError } from '../error.js';
import type { Session } from './session.js';

/**
 * Switches off every write, lock and kill descriptor, and sees that each is off. A crashed program or the start-up macro
 * may have left one armed.
 */
export async function disarm(session: Session): Promise<void> {
  try {
    for (const index of [0, 1, 2, 3])
      await session.call(commands.switchWriteDescriptor, { index, active: false });
    await session.call(commands.setLockDescriptor, { active: false });
    if (await isKillArmed(session)) await session.call(commands.setKillDescriptor, { active: false });
  } catch (cause) {
    if (!hasCode(cause, 'rejected', 'unsupported')) throw cause;
    const message = `Cannot make sure that ${session.host.name} changes no tag. ${cause.message} Reset the reader, and clear its start-up macro.`;
    throw new ReaderError('unsafe', message, { cause });
  }
}

/** The kill descriptor's spelling is assumed, so a reader that does not know it is taken to have none. */
async function isKillArmed(session: Session): Promise<boolean> {
  const { knowledge } = session.host;
  // Noise can turn a command that the reader knows into one that it does not, so one refusal is not believed.
  for (let attempt = 1; ; attempt++) {
    try {
      const { active } = await session.call(commands.getKillDescriptor, undefined);
      knowledge.hasKillDescriptor = true;
      return active;
    } catch (error) {
      if (knowledge.hasKillDescriptor || !hasCode(error, 'unsupported', 'rejected')) throw error;
      if (attempt === 2) return false;
    }
  }
}
