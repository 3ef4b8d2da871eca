import { commands, type Command } from '@rxfid/codec';
import { checkMacroLine, MAX_MACRO_LINES, normalizeCommand } from '@rxfid/codec/internal';
import { hasCode, ReaderError, unwrap } from '../error.js';
import type { FrameListener } from '../connection/channel.js';
import { monotonicNow } from '../scheduler.js';
import { enforceGuards } from '../state/guards.js';
import type { CommandSender } from '../state/command-sender.js';
import { rawRequest } from './raw-request.js';

/** Time for the reader to erase or write its flash memory, during which it may lose what it is sent. */
const PROMPT_WAIT_MS = 2000;
/** The time between lines for a reader that gives no prompt until `END`. */
const LINE_WAIT_MS = 100;
const RESTART_WAIT_MS = 5000;

export function checkMacro(lines: readonly string[], allow: CommandSender['options']['allow']): string[] {
  if (!Array.isArray(lines) || lines.length > MAX_MACRO_LINES) {
    throw new ReaderError('invalid-argument', `A macro is a list of up to ${MAX_MACRO_LINES} commands.`);
  }
  return lines.map((line: string, index) => {
    const context = `Line ${index + 1} of the macro: `;
    enforceGuards(unwrap(normalizeCommand(line), context), allow);
    return unwrap(checkMacroLine(line), context);
  });
}

export async function storeMacro(
  original: CommandSender,
  lines: readonly string[],
  append: boolean,
): Promise<void> {
  // Once begun it cannot be aborted: half a macro is worse than either the old or the new one.
  const sender = original.with({ allow: original.options.allow });
  const begin: Command<void, void> = append ? commands.appendMacro : commands.writeMacro;
  const { scheduler } = sender.device;
  const begunAt = monotonicNow(scheduler);
  await sender.send(unwrap(begin.request()), { promptOptional: true, timeoutMs: PROMPT_WAIT_MS });
  // Whether a prompt follows each line is unknown. A reader that has just given one is waited for every time.
  const gavePrompt = monotonicNow(scheduler) - begunAt < PROMPT_WAIT_MS - LINE_WAIT_MS;
  const wait = { promptOptional: true, timeoutMs: gavePrompt ? PROMPT_WAIT_MS : LINE_WAIT_MS };
  try {
    for (const line of lines) await sender.send(rawRequest(line), wait);
  } finally {
    await sender.send(rawRequest('END'));
  }
  await sender.channel.resync(true);
}

/** Sends `BRS` or `NMP`. Either plays the macro, which may print anything, start an inventory or take its time. */
export async function playMacro(
  sender: CommandSender,
  command: 'BRS' | 'NMP',
  onFrame?: FrameListener,
): Promise<void> {
  // From here on the macro's settings are the ones that the user wants.
  sender.device.readerState.forgetUserSettings();
  sender.device.readerState.markChanged();
  try {
    await sender.channel.exchange(command, { promptOptional: true, timeoutMs: RESTART_WAIT_MS, onFrame });
    await sender.channel.resync(true);
  } catch (error) {
    // A USB port can vanish for a moment while the reader restarts.
    if (command !== 'BRS' || !hasCode(error, 'disconnected')) throw error;
  }
}
