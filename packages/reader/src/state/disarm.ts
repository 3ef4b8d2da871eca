import { commands } from '@rxfid/codec';
import { Reply } from '@rxfid/codec/internal';
import { hasCode, ReaderError } from '../error.js';
import type { CommandSender } from './command-sender.js';
import type { OptionalDescriptor } from './reader-state.js';

/**
 * Switches off every write, lock and kill descriptor, and sees that each is off. A crashed program or the start-up macro
 * may have left one armed.
 */
export async function disarm(sender: CommandSender): Promise<void> {
  try {
    for (const index of [0, 1, 2, 3]) await switchOff(sender, `XW${index}`);
    await ifDescriptorExists(sender, 'lock', () => switchOff(sender, 'KL'));
    // The kill descriptor's spelling is assumed, so it is sent a setting only once it has described itself.
    const kill = await ifDescriptorExists(sender, 'kill', () =>
      sender.call(commands.getKillDescriptor, undefined),
    );
    if (kill?.active) await sender.call(commands.setKillDescriptor, { active: false });
  } catch (cause) {
    if (!hasCode(cause, 'rejected', 'unsupported')) throw cause;
    const message = `Cannot make sure that ${sender.device.name} changes no tag. ${cause.message} Reset the reader, and clear its start-up macro.`;
    throw new ReaderError('unsafe', message, { cause });
  }
}

/**
 * Switches off a descriptor such as `XR2` or `KL`. What a reader prints for one that was never set is not documented, so
 * of the reply only the descriptor's number and `ACTIVE` count.
 */
export function switchOff(sender: CommandSender, descriptor: string): Promise<unknown> {
  return sender.send({
    text: `${descriptor}0`,
    decode(frames) {
      const reply = Reply.of(frames);
      if (reply._tag === 'Left') return reply;
      const number = reply.right.hex('RDDESCRIPTOR') ?? reply.right.hex('WRDESCRIPTOR');
      const flags = reply.right.hex('ACTIVE');
      if (flags === undefined || String(number ?? '') !== descriptor.slice(2)) {
        return {
          _tag: 'Left',
          left: { code: 'bad-reply', message: 'The reply does not describe that descriptor.' },
        };
      }
      return flags % 2 === 0
        ? reply
        : { _tag: 'Left', left: { code: 'rejected', message: 'It is still active.' } };
    },
  });
}

/** Gives nothing on a reader that does not know the descriptor, and so is taken to have none. */
async function ifDescriptorExists<Value>(
  sender: CommandSender,
  descriptor: OptionalDescriptor,
  ask: () => Promise<Value>,
): Promise<Value | undefined> {
  const { readerState } = sender.device;
  // Noise can turn a command that the reader knows into one that it does not, so one refusal is not believed.
  for (let attempt = 1; ; attempt++) {
    try {
      const answer = await ask();
      readerState.markDescriptorSeen(descriptor);
      return answer;
    } catch (error) {
      const mayLackIt =
        hasCode(error, 'unsupported') || (descriptor === 'kill' && hasCode(error, 'rejected'));
      if (readerState.hasSeenDescriptor(descriptor) || !mayLackIt) throw error;
      if (attempt === 2) return undefined;
    }
  }
}
