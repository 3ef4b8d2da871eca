import { StationError } from '../error.js';
import type { Journal } from './journal.js';

const users = new WeakMap<Journal, { readonly stop?: AbortSignal; readonly ended: Promise<unknown> }>();

/**
 * Runs work as the journal's only user, since two would each think the same row free. It waits for a user that has
 * been asked to stop and is finishing its tag, and refuses to join any other.
 */
export async function withJournalAlone(
  journal: Journal,
  work: () => Promise<void>,
  stop?: AbortSignal,
): Promise<void> {
  for (let user = users.get(journal); user; user = users.get(journal)) {
    if (!user.stop?.aborted)
      throw new StationError('journal-in-use', 'A station is using this journal. Stop it first.');
    await user.ended;
  }
  const done = work().finally(() => users.delete(journal));
  users.set(journal, { stop, ended: done.catch(() => undefined) });
  await done;
}
