import { commands, type Frame, type KillDescriptor } from '@rxfid/codec';
import { Reply } from '@rxfid/codec/internal';
import { hasCode, ReaderError, unwrap } from '../error.js';
import type { CommandSender } from './command-sender.js';
import type { OptionalDescriptor } from './reader-state.js';

/** The key that starts the reply for each numbered item. Each of these replies also has `ACTIVE`. */
const NUMBER_KEYS = { XR: 'RDDESCRIPTOR', XW: 'WRDESCRIPTOR', M: 'MASK' };

/**
 * Switches off every write, lock and kill descriptor, and sees that each is off. A crashed program or the start-up macro
 * may have left one armed.
 */
export async function disarm(sender: CommandSender): Promise<void> {
  try {
    for (const index of [0, 1, 2, 3]) await switchOff(sender, `XW${index}`);
    await ifDescriptorExists(sender, 'lock', () => switchOff(sender, 'KL'));
    // The kill descriptor's spelling is assumed, so it is sent a setting only once it has described itself.
    const kill = await ifDescriptorExists(sender, 'kill', () => readKillDescriptor(sender));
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
      const described = Object.entries(NUMBER_KEYS).flatMap(([name, key]) => {
        const number = reply.right.hex(key);
        return number === undefined ? [] : [`${name}${number}`];
      });
      const flags = reply.right.hex('ACTIVE');
      if (flags === undefined || (described.join() || 'KL') !== descriptor) {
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

/**
 * Only `ACTIVE` is known of this reply, and a reset may print another command's that has it too. The reader would then be taken
 * for good to have a kill descriptor. So a reply with another command's keys is asked for again.
 */
async function readKillDescriptor(sender: CommandSender): Promise<KillDescriptor> {
  const request = unwrap(commands.getKillDescriptor.request());
  const otherKeys = [...Object.values(NUMBER_KEYS), 'LOCKBITS'];
  let hasOtherKeys = false;
  const onFrame = (frame: Frame): void => {
    hasOtherKeys ||= frame.type === 'fields' && frame.fields.some(([key]) => otherKeys.includes(key));
  };
  const kill = await sender.send(request, { onFrame });
  if (!hasOtherKeys) return kill;

  hasOtherKeys = false;
  try {
    return await sender.send(request, { onFrame, confirm: true });
  } finally {
    if (!hasOtherKeys) sender.channel.markOutOfSync();
  }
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
