import type { SelectedTag } from './engine/selected-tag.js';
import { ACCESS_PASSWORD, NO_PASSWORD } from './engine/words.js';
import { refusalFor, tryToRead, type Reading } from './read.js';
import { Refusal } from './refusal.js';

/** `unproven` is a tag that answers but hides its password: locked for good, or behind a reader that ignores a failure. */
export type Verdict = 'right' | 'unproven';

/**
 * Finds which of these is the tag's access password, and presents it from now on. What the reader prints after presenting a
 * password is not documented, so this judges by the effect. Only the first candidate can be `unproven`.
 */
export async function tryPasswords(
  selected: SelectedTag,
  candidates: readonly string[],
): Promise<Verdict | 'wrong'> {
  const openly = await tryToRead(selected, ACCESS_PASSWORD, NO_PASSWORD);
  if ('failure' in openly && openly.failure === 'silent')
    throw refusalFor('silent', ACCESS_PASSWORD, NO_PASSWORD);
  const isHidden = 'failure' in openly && openly.failure === 'locked';

  let unproven: string | undefined;
  for (const password of candidates) {
    const reading: Reading =
      isHidden && password !== NO_PASSWORD ? await tryToRead(selected, ACCESS_PASSWORD, password) : openly;
    if ('data' in reading && reading.data === password) {
      selected.password = password;
      return 'right';
    }
    // A chip with no memory for the password acts as if it were zero.
    const mayBeRight =
      'failure' in reading && reading.failure !== 'silent' && (isHidden || password === NO_PASSWORD);
    if (mayBeRight && password === candidates[0]) unproven = password;
  }
  if (unproven === undefined) return 'wrong';
  selected.password = unproven;
  return 'unproven';
}

/** As {@link tryPasswords}, but it refuses a wrong one. */
export async function present(selected: SelectedTag, ...candidates: string[]): Promise<Verdict> {
  const verdict = await tryPasswords(selected, candidates);
  if (verdict !== 'wrong') return verdict;
  const message =
    candidates[0] === NO_PASSWORD
      ? 'The tag has an access password. Give it.'
      : "The access password is not the tag's, or the tag has none.";
  throw new Refusal('wrong-password', message, { span: ACCESS_PASSWORD });
}

/** Learns which password the tag has after a write to it, which may have stopped between its two words. */
export async function followPassword(
  selected: SelectedTag,
  likeliestFirst: readonly string[],
): Promise<void> {
  const readBack = selected.known(ACCESS_PASSWORD);
  if (readBack !== undefined && likeliestFirst.includes(readBack)) selected.password = readBack;
  else if ((await tryPasswords(selected, likeliestFirst)) !== 'right') {
    throw new Refusal(
      'unknown',
      'The tag confirms neither access password. It may have the first half of the new one and the second of the old.',
    );
  }
}
