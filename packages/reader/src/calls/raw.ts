import type { Frame } from '@rxfid/codec';
import {
  callback,
  check,
  integer,
  MAX_DELAY_MS,
  normalizeCommand,
  optional,
  runsDescriptors,
  seesInventorySetup,
  startsInventory,
} from '@rxfid/codec/internal';
import type { Backend } from '../backend.js';
import { ReaderError, unwrap } from '../error.js';
import type { FrameListener } from '../connection/channel.js';
import { MAX_REPLY_LINES } from '../connection/conversation.js';
import { disarm } from '../state/disarm.js';
import { enforceGuards } from '../state/guards.js';
import { suspendRunSetup } from '../state/recover.js';
import type { CommandSender } from '../state/command-sender.js';
import { playMacro } from '../settings/macro.js';
import { rawRequest } from '../settings/raw-request.js';
import type { GuardedOptions } from './options.js';

/** Options of {@link Reader.send}. */
export interface SendOptions extends GuardedOptions {
  /** Is told each line as it arrives, exactly as the reader printed it. If it throws, an inventory is stopped, and the call rejects with that error. */
  readonly onLine?: (line: string) => void;
  /** How long the reader may take to answer. An inventory has no deadline. Default: the connection's `timeoutMs`. */
  readonly timeoutMs?: number;
}

export async function sendRaw(backend: Backend, text: string, options: SendOptions): Promise<string[]> {
  const command = unwrap(normalizeCommand(text));
  enforceGuards(command, options.allow);
  unwrap(check(optional(integer(1, MAX_DELAY_MS)), options.timeoutMs, 'timeoutMs'));
  unwrap(check(optional(callback()), options.onLine, 'onLine'));
  if (/^NM[WA]/.test(command)) {
    throw new ReaderError(
      'invalid-argument',
      `${command.slice(0, 3)} takes several lines. Use writeMacro() for it.`,
    );
  }

  const { signal, allow, onLine } = options;
  const lines: string[] = [];
  const onLineFailed = new AbortController();
  const onFrame: FrameListener = (_frame, line) => {
    const printed = line();
    if (lines.push(printed) > MAX_REPLY_LINES) lines.shift();
    try {
      if (!onLineFailed.signal.aborted) onLine?.(printed);
    } catch (error) {
      // This runs inside the transport's callback, which would take the error for a fault of the link.
      onLineFailed.abort(error);
    }
  };
  const work = async (sender: CommandSender): Promise<unknown> => {
    if (command === 'BRS' || command === 'NMP') return playMacro(sender, command, onFrame);
    if (seesInventorySetup(command)) await suspendRunSetup(sender);
    if (runsDescriptors(command) && !allow?.includes('arm')) await disarm(sender.forTemporaryChanges());
    if (startsInventory(command)) return runInventory(sender, command, onFrame, onLineFailed.signal);
    const promptOptional = command === 'BOOTLOADER';
    return sender.send(rawRequest(command), { onFrame, promptOptional, timeoutMs: options.timeoutMs });
  };
  await backend
    .exclusive(work, { signal, allow, forUser: true })
    .finally(() => onLineFailed.signal.throwIfAborted());
  return lines;
}

/** Runs a raw inventory until it ends, or until the call's signal or `alsoStop` aborts. */
async function runInventory(
  sender: CommandSender,
  command: string,
  onFrame: FrameListener,
  alsoStop: AbortSignal,
): Promise<void> {
  const { device, channel, options } = sender;
  const stop = new AbortController();
  for (const signal of [options.signal, alsoStop]) signal?.addEventListener('abort', () => stop.abort());
  if (options.signal?.aborted) stop.abort();

  // A macro's replies come before the inventory's own lines when a reset holds the command up.
  let firstFrame: Frame | undefined;
  const watch: FrameListener = (frame, line) => {
    firstFrame ??= frame;
    onFrame(frame, line);
  };
  device.readerState.markChanged();
  const end = await channel.stream(command, { stop: stop.signal, probe: false, onFrame: watch });
  if (end !== 'abandoned' && firstFrame?.type !== 'fields') return;
  channel.markOutOfSync();
  throw new ReaderError('bad-reply', `${device.name} seems to have been reset during ${command}.`);
}
