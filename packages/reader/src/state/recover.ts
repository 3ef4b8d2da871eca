import { GUARD_NAMES } from '@rxfid/codec/internal';
import { hasCode } from '../error.js';
import { disarm } from './disarm.js';
import type { Undo } from './reader-state.js';
import type { Session } from './command-sender.js';

const ATTEMPTS = 3;
/** A damaged reply is far more often noise than a refusal is, so it takes more of them to give up. */
const DAMAGED_UNDOS = 12;

/** Whether a failure may be the work of noise on a link that is still up. */
export function mayBeNoise(error: unknown): boolean {
  return hasCode(error, 'timeout', 'bad-reply', 'rejected', 'unsupported', 'unsafe');
}

/** Runs work that is safe to repeat, up to three times. */
export async function persistently<Value>(work: () => Promise<Value>): Promise<Value> {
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
export async function applyUserSettings(session: Session): Promise<void> {
  const trusted = session.with({ signal: session.options.signal, allow: GUARD_NAMES });
  for (const request of session.host.knowledge.userSettings) await trusted.send(request);
}

/**
 * Brings the reader back to the state that its user expects: in step, disarmed if it may have been reset, with owed
 * clean-up done and the user's settings in force. If a step fails, the whole is tried again.
 */
export async function recover(session: Session): Promise<void> {
  const { knowledge } = session.host;
  const upkeep = session.with();
  await session.channel.getInStep();
  if (!knowledge.mayHaveReset && knowledge.owed.size === 0) return;

  await persistently(async () => {
    const { revision, mayHaveReset } = knowledge;
    if (mayHaveReset) await disarm(upkeep);
    for (const undo of knowledge.owed) await pay(upkeep, undo);
    await applyUserSettings(upkeep);
    if (knowledge.revision === revision) knowledge.mayHaveReset = false;
  }).catch((error: unknown) => {
    // The clean-up may be done and struck off while the settings are not yet back.
    knowledge.mayHaveReset = true;
    throw error;
  });
}

/**
 * Does owed clean-up. It stays owed for as long as the link is at fault, or a descriptor may be armed. Clean-up that this
 * reader will never take is written off, or it would block every later call.
 */
async function pay(session: Session, undo: Undo): Promise<void> {
  const { knowledge } = session.host;
  try {
    await undo(session);
  } catch (error) {
    if (hasCode(error, 'disconnected', 'closed', 'timeout', 'unsafe')) throw error;
    const failures = (knowledge.failedUndos.get(undo) ?? 0) + 1;
    knowledge.failedUndos.set(undo, failures);
    if (failures < (hasCode(error, 'bad-reply') ? DAMAGED_UNDOS : ATTEMPTS) && mayBeNoise(error)) throw error;
    await disarm(session);
  }
  knowledge.owed.delete(undo);
}

/** Takes back what a suspended run has set for itself, so that it is not read as the user's. The run sets it again. */
export async function setRunAside(session: Session): Promise<void> {
  const { knowledge } = session.host;
  if (knowledge.undoRun === undefined) return;
  knowledge.revise();
  knowledge.owed.add(knowledge.undoRun);
  await recover(session);
}
