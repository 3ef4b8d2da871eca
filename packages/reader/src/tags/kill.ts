import type { SelectedTag } from './engine/selected-tag.js';
import { tryToRead } from './read.js';
import { Refusal } from './refusal.js';
import { KILL_PASSWORD, NO_PASSWORD } from './engine/words.js';

const KILL_ATTEMPTS = 8;
const ROUNDS_OF_SILENCE = 24;

export async function kill(selected: SelectedTag, password: string): Promise<void> {
  await selected.dryRun({ killPassword: password });
  const stored = await tryToRead(selected, KILL_PASSWORD, NO_PASSWORD);
  if ('data' in stored && stored.data !== password)
    throw new Refusal('wrong-password', "The kill password is not the tag's, or the tag has none.", {
      span: KILL_PASSWORD,
    });

  let timesIgnored = 0;
  for (let attempt = 1; attempt <= KILL_ATTEMPTS; attempt++) {
    const { reads, otherLines, isWhole } = await selected.armedPass({ killPassword: password });
    const wasReached = isWhole && reads.length > 0;
    if (await stillAnswers(selected)) {
      if (wasReached && !/ERROR ?CODE/i.test(otherLines)) timesIgnored++;
    } else if (wasReached && !/FAIL|ERROR|\bNG\b/i.test(otherLines)) {
      return;
    } else {
      throw new Refusal(
        'unknown',
        'The tag no longer answers, but the kill was not confirmed. It may only have left.',
      );
    }
  }
  // A tag meets a wrong kill password with silence.
  throw 'failure' in stored && timesIgnored >= KILL_ATTEMPTS / 2
    ? new Refusal('wrong-password', 'The tag still answers, so the kill password seems to be wrong.', {
        span: KILL_PASSWORD,
      })
    : new Refusal(
        'unknown',
        `The tag still answers after ${KILL_ATTEMPTS} attempts. Bring it nearer to the antenna.`,
      );
}

async function stillAnswers(selected: SelectedTag): Promise<boolean> {
  for (let round = 1; round <= ROUNDS_OF_SILENCE; round++) {
    if ((await selected.readPass({ q: 4, command: 'T41' })).reads.length > 0) return true;
  }
  return false;
}
