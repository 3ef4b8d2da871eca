import type { SelectedTag } from './engine/selected-tag.js';
import { refusalFor, tryToRead } from './read.js';
import { Refusal } from './results.js';
import { ACCESS_PASSWORD, NO_PASSWORD } from './engine/words.js';

/** `unproven` is a tag that answers but hides its password: locked for good, or behind a reader that ignores a failure. */
export type Verdict = 'right' | 'wrong' | 'unproven';

/** What the reader prints after presenting a password is not documented, so this judges by the effect. */
async function judge(selected: SelectedTag, password: string): Promise<Verdict> {
  const openly = await tryToRead(selected, ACCESS_PASSWORD, NO_PASSWORD);
  if ('data' in openly) return openly.data === password ? 'right' : 'wrong';
  if (openly.failure === 'silent') throw refusalFor('silent', ACCESS_PASSWORD, NO_PASSWORD);
  if (openly.failure === 'out-of-range' || password === NO_PASSWORD) return 'wrong';

  const secured = await tryToRead(selected, ACCESS_PASSWORD, password);
  if ('data' in secured) return secured.data === password ? 'right' : 'wrong';
  return secured.failure === 'silent' ? 'wrong' : 'unproven';
}

/** Checks the caller's access password, and presents it from now on. */
export async function present(selected: SelectedTag, password: string): Promise<Verdict> {
  const verdict = await judge(selected, password);
  if (verdict === 'wrong')
    throw new Refusal('wrong-password', "The access password is not the tag's, or the tag has none.");
  selected.password = password;
  return verdict;
}

/** Learns which password the tag has after a write to it, which may have stopped between its two words. */
export async function followPassword(
  selected: SelectedTag,
  likeliestFirst: readonly string[],
): Promise<void> {
  for (const password of likeliestFirst) {
    if ((await judge(selected, password)) !== 'right') continue;
    selected.password = password;
    return;
  }
  throw new Refusal(
    'unknown',
    'The tag confirms neither access password. It may have the first half of the new one and the second of the old.',
  );
}
