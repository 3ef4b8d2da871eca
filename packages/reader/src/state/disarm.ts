import { commands } from '@rxfid/codec';
import { Reply } from '@rxfid/codec/internal';
import { hasCode, ReaderError } from '../error.js';
import type { Session } from './command-sender.js';

/**
 * Switches off every write, lock and kill descriptor, and sees that each is off. A crashed program or the start-up macro
 * may have left one armed.
 */
export async function disarm(session: Session): Promise<void> {
  try {
    for (const index of [0, 1, 2, 3]) await switchOff(session, `XW${index}`);
    await ifItHas(session, 'lock', () => switchOff(session, 'KL'));
    // The kill descriptor's spelling is assumed, so it is sent a setting only once it has described itself.
    const kill = await ifItHas(session, 'kill', () => session.call(commands.getKillDescriptor, undefined));
    if (kill?.active) await session.call(commands.setKillDescriptor, { active: false });
  } catch (cause) {
    if (!hasCode(cause, 'rejected', 'unsupported')) throw cause;
    const message = `Cannot make sure that ${session.host.name} changes no tag. ${cause.message} Reset the reader, and clear its start-up macro.`;
    throw new ReaderError('unsafe', message, { cause });
  }
}

/**
 * Switches off a descriptor such as `XR2` or `KL`. What a reader prints for one that was never set is not documented, so
 * of the reply only the descriptor's number and `ACTIVE` count.
 */
export function switchOff(session: Session, descriptor: string): Promise<unknown> {
  return session.send({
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
async function ifItHas<Value>(
  session: Session,
  descriptor: 'lock' | 'kill',
  ask: () => Promise<Value>,
): Promise<Value | undefined> {
  const { descriptors } = session.host.knowledge;
  // Noise can turn a command that the reader knows into one that it does not, so one refusal is not believed.
  for (let attempt = 1; ; attempt++) {
    try {
      const answer = await ask();
      descriptors.add(descriptor);
      return answer;
    } catch (error) {
      const mayLackIt =
        hasCode(error, 'unsupported') || (descriptor === 'kill' && hasCode(error, 'rejected'));
      if (descriptors.has(descriptor) || !mayLackIt) throw error;
      if (attempt === 2) return undefined;
    }
  }
}
