import { GUARD_NAMES } from '@rxfid/codec/internal';
import { hasCode } from '../error.js';
import { disarm } from './disarm.js';
import type { Cleanup, CommandSender } from './command-sender.js';

const ATTEMPTS = 3;
/** A damaged reply is far more often noise than a refusal is, so it takes more of them to give up. */
const DAMAGED_CLEANUP_ATTEMPTS = 12;

/** Whether a failure may be the work of noise on a link that is still up. */
export function mayBeNoise(error: unknown): boolean {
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

/** Sends the user's settings again. They passed the guards when they were first sent. */
export async function applyUserSettings(sender: CommandSender): Promise<void> {
  const trusted = sender.with({ signal: sender.options.signal, allow: GUARD_NAMES });
  for (const request of sender.device.readerState.userSettings) await trusted.send(request);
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
  if (!cleanups.suspendInventory()) return;
  readerState.markChanged();
  await recover(sender);
}
