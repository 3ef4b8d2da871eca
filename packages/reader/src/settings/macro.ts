import { commands, type Command } from '@rxfid/codec';
import { normalizeCommand } from '@rxfid/codec/internal';
import { hasCode, ReaderError, unwrap } from '../error.js';
import { enforceGuards } from '../session/guards.js';
import type { Session } from '../session/session.js';
import { rawRequest } from './raw-request.js';

export const MAX_MACRO_LINES = 256;
/** Whether a prompt follows each line of a macro is unknown, so each waits this long for one. */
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
    return command;
  });
}

export async function storeMacro(asking: Session, lines: readonly string[], append: boolean): Promise<void> {
  const waitBriefly = { promptOptional: true, timeoutMs: LINE_WAIT_MS };
  // Once begun it cannot be aborted: half a macro is worse than either the old or the new one.
  const session = asking.with({ allow: asking.options.allow });
  const begin: Command<void, void> = append ? commands.appendMacro : commands.writeMacro;
  await session.send(unwrap(begin.request()), waitBriefly);
  try {
    for (const line of lines) await session.send(rawRequest(line), waitBriefly);
  } finally {
    await session.send(rawRequest('END'));
  }
  await session.channel.getInStep(true);
}

/** Sends `BRS` or `NMP`. Either plays the macro, which may print anything, start an inventory or take its time. */
export async function playMacro(session: Session, command: 'BRS' | 'NMP'): Promise<void> {
  // From here on the macro's settings are the ones that the user wants.
  session.host.knowledge.forgetUserSettings();
  session.host.knowledge.revise();
  try {
    await session.channel.exchange(command, { promptOptional: true, timeoutMs: RESTART_WAIT_MS });
    await session.channel.getInStep(true);
  } catch (error) {
    // A USB port can vanish for a moment while the reader restarts.
    if (command !== 'BRS' || !hasCode(error, 'disconnected')) throw error;
  }
}
