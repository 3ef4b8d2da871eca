import { commands, type Mask } from '@rxfid/codec';
import { unwrap } from '../error.js';
import type { CommandSender } from '../state/command-sender.js';

export const MASK_SLOTS = 4;

/** What a reset leaves in a slot: the first selects every tag, and the others are off. */
function unused(index: number): Mask {
  return { bank: 'epc', bitAddress: 0, data: '', active: index === 0 };
}

/** The reader's four masks. A run changes them between rounds, so only those that differ are sent. */
export class MaskSlots {
  /** The command that each slot was last set by, or nothing if it is unused. */
  private sent: (string | undefined)[] = [];

  async reset(sender: CommandSender): Promise<void> {
    await sender.call(commands.resetMasks, undefined);
    this.sent = [];
  }

  /** `spare` goes in the last slot whenever that is free. */
  async set(sender: CommandSender, masks: readonly Mask[], spare: Mask | undefined): Promise<void> {
    for (let index = 0; index < MASK_SLOTS; index++) {
      const mask = masks[index] ?? (index === MASK_SLOTS - 1 ? spare : undefined);
      if (mask === undefined && this.sent[index] === undefined) continue;
      const request = unwrap(commands.setMask.request({ index, mask: mask ?? unused(index) }));
      if (request.text !== this.sent[index]) await sender.send(request);
      this.sent[index] = mask && request.text;
    }
  }
}
