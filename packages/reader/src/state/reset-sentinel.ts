import { commands, type DescriptorState, type WriteDescriptor } from '@rxfid/codec';
import { Reply } from '@rxfid/codec/internal';
import { disarm } from './disarm.js';
import type { Session } from './command-sender.js';

/**
 * A descriptor that is never armed, and that is in place for as long as an operation on a tag has the reader. A reset wipes
 * it, and so shows itself even on a reader that restarts in silence. A program that is killed leaves it behind.
 */
export const SEAL: WriteDescriptor = { bank: 'user', wordAddress: 0x5e, data: '5EA1', active: false };
export const SEAL_INDEX = 3;

export function isSeal({ data, wordAddress, active }: DescriptorState): boolean {
  return data === SEAL.data && wordAddress === SEAL.wordAddress && !active;
}

/** Clears up after an operation whose program was killed. Its round of one slot would hide any two tags. */
export async function clearKilledOperation(session: Session): Promise<void> {
  const reply = await session.channel.exchange(`XW${SEAL_INDEX}`, { signal: session.options.signal });
  const fields = Reply.of(reply);
  if (fields._tag === 'Left' || fields.right.text('WRITEDATA') !== SEAL.data) return;

  await disarm(session);
  await session.call(commands.resetAccessPassword, undefined);
  await session.call(commands.resetInventory, undefined);
  await session.call(commands.resetWriteDescriptors, undefined);
}
