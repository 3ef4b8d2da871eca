import type { Reader } from '@rxfid/reader';
import { failedAs } from './error.js';

/** A descriptor that changes every tag that answers. */
export interface Armed {
  /** Such as `write descriptor 2`. */
  readonly name: string;
  /** The command that switches it off. */
  readonly off: string;
}

/** Asks the reader which write, lock and kill descriptors are switched on. It changes nothing. */
export async function findArmed(reader: Reader): Promise<Armed[]> {
  const armed: Armed[] = [];
  for (const index of [0, 1, 2, 3]) {
    const { active } = await reader.getWriteDescriptor(index);
    if (active) armed.push({ name: `write descriptor ${index}`, off: `XW${index}0` });
  }
  if ((await reader.getLockDescriptor()).active) armed.push({ name: 'the lock descriptor', off: 'KL0' });
  try {
    if ((await reader.getKillDescriptor()).active) armed.push({ name: 'the kill descriptor', off: 'KK0' });
  } catch (error) {
    if (!failedAs(error, 'unsupported', 'rejected')) throw error;
  }
  return armed;
}
