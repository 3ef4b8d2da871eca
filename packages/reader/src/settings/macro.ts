import { commands, type Command } from '@rxfid/codec';
import { MAX_MACRO_LINES, guardOf, normalizeCommand } from '@rxfid/codec/internal';
import { hasCode, ReaderError, unwrap } from '../error.js';
import type { FrameListener } from '../connection/channel.js';
import { enforceGuards } from '../state/guards.js';
import type { Session } from '../state/command-sender.js';
import { rawRequest } from './raw-request.js';

/** Time for the reader to erase or write its flash memory, during which it may lose what it is sent. */
const PROMPT_WAIT_MS = 2000;
/** The time between lines for a reader that gives no prompt until `END`. */
const LINE_WAIT_MS = 100;
const RESTART_WAIT_MS = 5000;

export function checkMacro(lines: readonly string[], allow: Session['options']['allow']): string[] {
  if (!Array.isArray(lines) || lines.length > MAX_MACRO_LINES) {
    throw new ReaderError('invalid-argument', `A macro is a list of up to ${MAX_MACRO_LINES} commands.`);
  }
  return lines.map((line: string, index) => {
    const command = unwrap(normalizeCommand(line), `Line ${index + 1} of the macro: `);
    if (/^(END|NM|BRS)/.test(command)) {
      throw new ReaderError(
        'invalid-argument',
        `Line ${index + 1} of the macro would end, change or restart the macro itself.`,
      );
    }
    enforceGuards(command, allow);
    if (guardOf(command) === 'bootloader') {
      throw new ReaderError(
        'invalid-argument',
        `Line ${index + 1} of the macro would silence the reader at every start, so it could never be erased.`,
      );
    }
    return command;
  });
}

export async function storeMacro(asking: Session, lines: readonly string[], append: boolean): Promise<void> {
  // Once begun it cannot be aborted: half a macro is worse than either the old or the new one.
  const session = asking.with({ allow: asking.options.allow });
  const begin: Command<void, void> = append ? commands.appendMacro : commands.writeMacro;
  const { scheduler } = session.host;
  const begunAt = scheduler.now();
  await session.send(unwrap(begin.request()), { promptOptional: true, timeoutMs: PROMPT_WAIT_MS });
  // Whether a prompt follows each line is unknown. A reader that has just given one is waited for every time.
  const gavePrompt = scheduler.now() - begunAt < PROMPT_WAIT_MS - LINE_WAIT_MS;
  const wait = { promptOptional: true, timeoutMs: gavePrompt ? PROMPT_WAIT_MS : LINE_WAIT_MS };
  try {
    for (const line of lines) await session.send(rawRequest(line), wait);
  } finally {
    await session.send(rawRequest('END'));
  }
  await session.channel.getInStep(true);
}

/** Sends `BRS` or `NMP`. Either plays the macro, which may print anything, start an inventory or take its time. */
export async function playMacro(
  session: Session,
  command: 'BRS' | 'NMP',
  onFrame?: FrameListener,
): Promise<void> {
  // From here on the macro's settings are the ones that the user wants.
  session.host.knowledge.forgetUserSettings();
  session.host.knowledge.revise();
  try {
    await session.channel.exchange(command, { promptOptional: true, timeoutMs: RESTART_WAIT_MS, onFrame });
    await session.channel.getInStep(true);
  } catch (error) {
    // A USB port can vanish for a moment while the reader restarts.
    if (command !== 'BRS' || !hasCode(error, 'disconnected')) throw error;
  }
}
