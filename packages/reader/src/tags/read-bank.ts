// A tag does not say how large a bank is. It refuses a read that goes past the end, or on some chips ignores it.
import type { Bank } from '@rxfid/codec';
import { MAX_DESCRIPTOR_WORDS } from '@rxfid/codec/internal';
import { READ_DESCRIPTORS } from './engine/pass.js';
import type { SelectedTag } from './engine/selected-tag.js';
import { ACCESS_PASSWORD, KILL_PASSWORD, MAX_WORDS, NO_PASSWORD, split, wordsIn } from './engine/words.js';
import { refusalFor, tryToReadAll, type Reading } from './read.js';
import { Refusal } from './refusal.js';
import type { PasswordState, TagInspection } from './results.js';

/** A bank from its first word up to the first that the tag does not have. */
export async function readBank(selected: SelectedTag, bank: Bank): Promise<string> {
  let data = '';
  // Once a long piece has gone past the end, its words are read in shorter ones.
  for (const pieceWords of [MAX_DESCRIPTOR_WORDS, 2, 1]) {
    for (let isAtEnd = false; !isAtEnd && wordsIn(data) < MAX_WORDS;) {
      const pieces = split(
        { bank, wordAddress: wordsIn(data), words: READ_DESCRIPTORS * pieceWords },
        pieceWords,
      );
      for (const reading of await tryToReadAll(selected, pieces, selected.password)) {
        isAtEnd = 'failure' in reading;
        if ('data' in reading) data += reading.data;
        else if (reading.failure === 'locked' && pieceWords === 1)
          throw refusalFor('locked', { bank, wordAddress: wordsIn(data), words: 1 }, selected.password);
        if (isAtEnd) break;
      }
    }
  }
  return data;
}

/** As {@link readBank}, but it gives nothing for a bank that is locked against reading. */
export function readBankIfOpen(selected: SelectedTag, bank: Bank): Promise<string | undefined> {
  return readBank(selected, bank).catch((error: unknown) => {
    if (error instanceof Refusal && error.status === 'locked') return undefined;
    throw error;
  });
}

export async function inspect(selected: SelectedTag): Promise<Pick<TagInspection, 'memory' | 'passwords'>> {
  const memory: Partial<Record<Bank, string>> = {};
  for (const bank of ['epc', 'tid', 'user'] as const) {
    const data = await readBankIfOpen(selected, bank);
    if (data !== undefined) memory[bank] = data;
  }
  const readings = await tryToReadAll(selected, [ACCESS_PASSWORD, KILL_PASSWORD], selected.password);
  const [access, kill] = readings.map(stateOf) as [PasswordState, PasswordState];
  return { memory, passwords: { access, kill } };
}

function stateOf(reading: Reading): PasswordState {
  if ('data' in reading) return reading.data === NO_PASSWORD ? 'zero' : 'readable';
  return reading.failure === 'locked' ? 'locked' : 'absent';
}
