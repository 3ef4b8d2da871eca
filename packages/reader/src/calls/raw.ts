import {
  check,
  integer,
  normalizeCommand,
  optional,
  runsDescriptors,
  startsInventory,
} from '@rxfid/codec/internal';
import type { Backend } from '../backend.js';
import { ReaderError, unwrap } from '../error.js';
import type { FrameListener } from '../connection/channel.js';
import { MAX_REPLY_LINES } from '../connection/conversation.js';
import { MAX_DELAY_MS } from '../connection/options.js';
import { disarm } from '../state/disarm.js';
import { enforceGuards } from '../state/guards.js';
import type { CommandSender } from '../state/command-sender.js';
import { playMacro } from '../settings/macro.js';
import { rawRequest } from '../settings/raw-request.js';
import type { GuardedOptions } from './options.js';

/** Options of {@link Reader.send}. */
export interface SendOptions extends GuardedOptions {
  /** Is told each line as it arrives, exactly as the reader printed it. */
  readonly onLine?: (line: string) => void;
  /** How long the reader may take to answer. An inventory has no deadline. Default: the connection's `timeoutMs`. */
  readonly timeoutMs?: number;
}

export async function sendRaw(backend: Backend, text: string, options: SendOptions): Promise<string[]> {
  const command = unwrap(normalizeCommand(text));
  enforceGuards(command, options.allow);
  unwrap(check(optional(integer(1, MAX_DELAY_MS)), options.timeoutMs, 'timeoutMs'));
  if (/^NM[WA]/.test(command)) {
    throw new ReaderError(
      'invalid-argument',
      `${command.slice(0, 3)} takes several lines. Use writeMacro() for it.`,
    );
  }

  const lines: string[] = [];
  const onFrame: FrameListener = (_frame, line) => {
    const printed = line();
    if (lines.push(printed) > MAX_REPLY_LINES) lines.shift();
    options.onLine?.(printed);
  };
  const { signal, allow } = options;
  await backend.exclusive((sender) => dispatch(sender, command, options, onFrame), {
    signal,
    allow,
    forUser: true,
  });
  return lines;
}

async function dispatch(
  sender: CommandSender,
  command: string,
  options: SendOptions,
  onFrame: FrameListener,
): Promise<unknown> {
  if (command === 'BRS' || command === 'NMP') return playMacro(sender, command, onFrame);
  if (runsDescriptors(command) && !options.allow?.includes('arm')) await disarm(sender.forTemporaryChanges());
  if (!startsInventory(command)) {
    const isSilent = command === 'BOOTLOADER';
    return sender.send(rawRequest(command), {
      onFrame,
      promptOptional: isSilent,
      timeoutMs: options.timeoutMs,
    });
  }

  sender.device.readerState.markChanged();
  const stop = sender.options.signal ?? new AbortController().signal;
  return sender.channel.stream(command, { stop, probe: false, onFrame });
}
