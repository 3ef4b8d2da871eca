// A reader may reset without printing anything, and its start-up macro may then arm a write. So whoever runs descriptors
// first leaves a known value in a write descriptor that is never armed, and reads it back just before each inventory command.
import { commands, type WriteDescriptor } from '@rxfid/codec';
import { Reply } from '@rxfid/codec/internal';
import type { CommandSender } from './command-sender.js';
import { disarm } from './disarm.js';

/** The write descriptor that holds the sentinel. Those below it are free for writing. */
export const SENTINEL_INDEX = 3;

/** The two differ because only a tag call leaves settings that must be cleared up if its program is killed. */
const DATA = { 'tag-call': '5EA1', inventory: '5EA2' } as const;

export type SentinelOwner = keyof typeof DATA;

function sentinelOf(owner: SentinelOwner): WriteDescriptor {
  return { bank: 'user', wordAddress: 0x5e, data: DATA[owner], active: false };
}

/** Sets the sentinel. This must be the first step of a set-up, so that a reset during any later step is detected. */
export async function setResetSentinel(sender: CommandSender, owner: SentinelOwner): Promise<void> {
  await sender.call(commands.setWriteDescriptor, { index: SENTINEL_INDEX, descriptor: sentinelOf(owner) });
}

/** Whether the sentinel is still there. If it is not, the reader's state is told of a reset. */
export async function checkResetSentinel(sender: CommandSender, owner: SentinelOwner): Promise<boolean> {
  const { data, wordAddress } = sentinelOf(owner);
  const seen = await sender.call(commands.getWriteDescriptor, SENTINEL_INDEX);
  const isIntact = seen.data === data && seen.wordAddress === wordAddress && !seen.active;
  if (!isIntact) sender.device.readerState.suspectReset();
  return isIntact;
}

/** Clears up after a tag call whose program was killed. Its round of one slot would hide any two tags. */
export async function clearKilledOperation(sender: CommandSender): Promise<void> {
  const reply = await sender.channel.exchange(`XW${SENTINEL_INDEX}`, { signal: sender.options.signal });
  const fields = Reply.of(reply);
  if (fields._tag === 'Left' || fields.right.text('WRITEDATA') !== DATA['tag-call']) return;

  await disarm(sender);
  await sender.call(commands.resetAccessPassword, undefined);
  await sender.call(commands.resetInventory, undefined);
  await sender.call(commands.resetWriteDescriptors, undefined);
}
