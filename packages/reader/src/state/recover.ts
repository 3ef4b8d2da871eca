import { commands, type Request } from '@rxfid/codec';
import { GUARD_NAMES } from '@rxfid/codec/internal';
import { hasCode, RadioOffError, toError } from '../error.js';
import { disarm } from './disarm.js';
import type { Cleanup, CommandSender } from './command-sender.js';

const ATTEMPTS = 3;
/** A damaged reply is far more often noise than a refusal is, so it takes more of them to give up. */
const DAMAGED_CLEANUP_ATTEMPTS = 12;
/** A setting counts as refused once it has failed in exactly the same way this often in a row, as noise would not. */
const REFUSALS_IN_A_ROW = 5;

/** Whether a failure may be the work of noise on a link that is still up. */
export function mayBeNoise(error: unknown): boolean {
  if (error instanceof RadioOffError) return false;
  return hasCode(error, 'timeout', 'bad-reply', 'rejected', 'unsupported', 'unsafe');
}

/** Runs work that is safe to repeat, up to three times. */
export async function withRetries<Value>(work: () => Promise<Value>): Promise<Value> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      if (attempt === ATTEMPTS || !mayBeNoise(error)) throw error;
    }
  }
}

/** For what a reader may lack, or answer in a way that is not known: gives nothing in that case. */
export async function ifSupported<Value>(work: Promise<Value>): Promise<Value | undefined> {
  try {
    return await work;
  } catch (error) {
    if (hasCode(error, 'unsupported', 'rejected')) return undefined;
    throw error;
  }
}

/** Sends the user's settings again. One that the reader now refuses is reported, and left out from then on. */
export async function applyUserSettings(sender: CommandSender): Promise<void> {
  const { readerState } = sender.device;
  // They passed the guards when they were first sent.
  const trusted = sender.with({ signal: sender.options.signal, allow: GUARD_NAMES });
  for (const request of readerState.userSettings) {
    const failure = await trySetting(trusted, request);
    if (failure === undefined) continue;
    for (let refusals = 1; refusals < REFUSALS_IN_A_ROW; refusals++)
      if ((await trySetting(trusted, request))?.reply !== failure.reply) throw failure.error;
    readerState.markRefused(request, failure.error);
  }
  // A trigger, such as one that the start-up macro armed, would start the radio by itself.
  if (readerState.refusedSettings.some(({ keepsRadioOff }) => keepsRadioOff))
    for (const pin of [0, 1]) await ifSupported(trusted.call(commands.disarmTrigger, pin));
}

/** Sends a setting. If that fails on a link that is still up, it gives the error, and the reply for comparison. */
async function trySetting(
  sender: CommandSender,
  request: Request<unknown>,
): Promise<{ error: Error; reply: string } | undefined> {
  const lines: string[] = [];
  try {
    await sender.send(request, { confirm: true, onFrame: (_frame, line) => lines.push(line()) });
    return undefined;
  } catch (error) {
    if (!mayBeNoise(error)) throw error;
    return { error: toError(error), reply: lines.join('\n') };
  }
}

/**
 * Brings the reader back to the state that its user expects: in sync, disarmed if it may have been reset, with pending
 * clean-up done and the user's settings in force. If a step fails, the whole is tried again.
 */
export async function recover(sender: CommandSender): Promise<void> {
  const { readerState, cleanups } = sender.device;
  const unabortable = sender.with();
  await sender.channel.resync();
  if (!readerState.mayHaveReset && !cleanups.isAnyDue) return;

  await withRetries(async () => {
    const { revision, mayHaveReset } = readerState;
    if (mayHaveReset) await disarm(unabortable);
    for (const cleanup of cleanups.due()) await runCleanup(unabortable, cleanup);
    await applyUserSettings(unabortable);
    readerState.markRestored(revision);
  }).catch((error: unknown) => {
    // The clean-ups may all have run while the user's settings are not yet back.
    readerState.markUnrestored();
    throw error;
  });
}

/**
 * Runs one pending clean-up. It stays pending for as long as the link is at fault, or a descriptor may be armed. Clean-up that this
 * reader will never accept is dropped, or it would block every later call.
 */
async function runCleanup(sender: CommandSender, cleanup: Cleanup): Promise<void> {
  const { cleanups } = sender.device;
  try {
    await cleanup(sender);
  } catch (error) {
    if (hasCode(error, 'disconnected', 'closed', 'timeout', 'unsafe')) throw error;
    const failures = cleanups.countFailure(cleanup);
    if (failures < (hasCode(error, 'bad-reply') ? DAMAGED_CLEANUP_ATTEMPTS : ATTEMPTS) && mayBeNoise(error))
      throw error;
    await disarm(sender);
  }
  cleanups.remove(cleanup);
}

/** Undoes a suspended inventory's own settings, so that they are not read as the user's. The inventory sets them again. */
export async function suspendRunSetup(sender: CommandSender): Promise<void> {
  const { readerState, cleanups } = sender.device;
  if (cleanups.suspendInventory()) readerState.markChanged();
  // An inventory that has ended since this call took its turn has left its clean-up due as well.
  if (cleanups.isAnyDue) await recover(sender);
}
