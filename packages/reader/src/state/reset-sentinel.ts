import { commands, type DescriptorState, type WriteDescriptor } from '@rxfid/codec';
import { Reply } from '@rxfid/codec/internal';
import { disarm } from './disarm.js';
import type { CommandSender } from './command-sender.js';

/**
 * A write descriptor that is never armed, and that is in place throughout an operation on a tag. A reset erases it, so reading
 * it back detects a reset even on a reader that prints nothing. A program that is killed leaves it behind.
 */
export const RESET_SENTINEL: WriteDescriptor = {
  bank: 'user',
  wordAddress: 0x5e,
  data: '5EA1',
  active: false,
};
export const SENTINEL_INDEX = 3;

export function isResetSentinel({ data, wordAddress, active }: DescriptorState): boolean {
  return data === RESET_SENTINEL.data && wordAddress === RESET_SENTINEL.wordAddress && !active;
}

/** Clears up after an operation whose program was killed. Its round of one slot would hide any two tags. */
export async function clearKilledOperation(sender: CommandSender): Promise<void> {
  const reply = await sender.channel.exchange(`XW${SENTINEL_INDEX}`, { signal: sender.options.signal });
  const fields = Reply.of(reply);
  if (fields._tag === 'Left' || fields.right.text('WRITEDATA') !== RESET_SENTINEL.data) return;

  await disarm(sender);
  await sender.call(commands.resetAccessPassword, undefined);
  await sender.call(commands.resetInventory, undefined);
  await sender.call(commands.resetWriteDescriptors, undefined);
}
