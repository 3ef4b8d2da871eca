import { commands, type Request } from '@rxfid/codec';
import { unwrap } from '../error.js';
import type { CommandSender } from '../state/command-sender.js';
import { disarm, switchOff } from '../state/disarm.js';
import { SENTINEL_INDEX, setResetSentinel } from '../state/reset-sentinel.js';
import type { DescriptorRead } from './xdata-plan.js';

/** Sets the descriptors of a run whose inventory command runs them: the reads that it wants, and nothing that changes a tag. */
export class DescriptorSetup {
  /** The read descriptors that are in force. */
  layout: readonly DescriptorRead[] = [];

  /** Puts back, switched off, the write descriptor whose place the reset sentinel has taken. */
  private restore: Request<unknown> | undefined;
  private hasSaved = false;

  /** The first step of a set-up, so that the sentinel shows a reset during any other. */
  async begin(sender: CommandSender, layout: readonly DescriptorRead[]): Promise<void> {
    if (!this.hasSaved) this.restore = await saveWriteDescriptor(sender, SENTINEL_INDEX);
    this.hasSaved = true;
    await setResetSentinel(sender, 'inventory');

    this.layout = layout;
    for (const index of [0, 1, 2, 3]) {
      const read = layout[index];
      if (read === undefined) await switchOff(sender, `XR${index}`);
      else {
        const { bank, wordAddress, words } = read;
        await sender.call(commands.setReadDescriptor, { index, descriptor: { bank, wordAddress, words } });
      }
    }
  }

  /** The last step of a set-up. */
  async finish(sender: CommandSender): Promise<void> {
    // A tag does not answer a reader that presents the wrong password.
    if (!sender.device.readerState.userAccessPassword)
      await sender.call(commands.resetAccessPassword, undefined);
    await disarm(sender);
  }

  async cleanup(sender: CommandSender): Promise<void> {
    await sender.call(commands.resetReadDescriptors, undefined);
    if (this.restore) await sender.send(this.restore);
    this.restore = undefined;
    this.hasSaved = false;
  }
}

/** What a reader prints for a descriptor that was never set is not documented. Such a one needs no putting back. */
async function saveWriteDescriptor(
  sender: CommandSender,
  index: number,
): Promise<Request<unknown> | undefined> {
  const query = unwrap(commands.getWriteDescriptor.request(index));
  const state = query.decode(await sender.channel.exchange(query.text, { signal: sender.options.signal }));
  if (state._tag === 'Left') return undefined;
  const { bank, wordAddress, data = '' } = state.right;
  const request = commands.setWriteDescriptor.request({
    index,
    descriptor: { bank, wordAddress, data, active: false },
  });
  return request._tag === 'Right' ? request.right : undefined;
}
