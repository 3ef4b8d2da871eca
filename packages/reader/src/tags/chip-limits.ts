// What a chip model cannot do. Other chips copy well-known TIDs, so a model's limits count only on a chip of the model's size.
import { chipModelOf, type ChipModel } from '@rxfid/codec/internal';
import type { SelectedTag } from './engine/selected-tag.js';
import {
  ACCESS_PASSWORD,
  FIRST_EPC_WORD,
  KILL_PASSWORD,
  NO_PASSWORD,
  overlaps,
  wordsIn,
  type Span,
} from './engine/words.js';
import { readBankIfOpen } from './read-bank.js';
import { tryToReadAll } from './read.js';
import type { Refusal } from './refusal.js';

const PASSWORDS = { access: ACCESS_PASSWORD, kill: KILL_PASSWORD };
const FIRST_USER_WORD: Span = { bank: 'user', wordAddress: 0, words: 1 };

/** The chip's model, if it is one whose passwords in this span are fixed at zero. */
export async function modelWithFixedPassword(
  selected: SelectedTag,
  span: Span,
): Promise<ChipModel | undefined> {
  const model = chipModelOf(selected.tag.tid);
  const isFixed = model?.fixedPasswords?.some((name) => overlaps(PASSWORDS[name], span));
  return model && isFixed && (await hasSizeOf(selected, model)) ? model : undefined;
}

/** Whether the chip takes only the Lock command that names every area, and has nothing but its EPC left for that to lock. */
export async function locksOnlyAsAWhole(selected: SelectedTag): Promise<boolean> {
  const model = chipModelOf(selected.tag.tid);
  if (!model?.locksOnlyAsAWhole || !(await hasSizeOf(selected, model))) return false;
  const readings = await tryToReadAll(selected, Object.values(PASSWORDS), NO_PASSWORD);
  return readings.every((reading) => 'failure' in reading);
}

/** Gives a refusal its real cause, where that is a password that the chip lacks or a bank that is too small. */
export async function explain(selected: SelectedTag, refusal: Refusal): Promise<Refusal> {
  const { span } = refusal.details;
  if (span === undefined) return refusal;

  const model = await modelWithFixedPassword(selected, span);
  if (model) {
    const cause = `This chip, a ${model.name}, has no ${model.fixedPasswords?.join(' or ')} password, and cannot be given one.`;
    return refusal.with({ reason: 'fixed-passwords' }, `${cause} It can only be locked for good.`);
  }
  const data = refusal.status === 'out-of-range' ? await readBankIfOpen(selected, span.bank) : undefined;
  if (data === undefined) return refusal;
  const bankWords = wordsIn(data);
  return refusal.with({ bankWords }, `${refusal.message} ${describeSize(span, bankWords)}`);
}

function describeSize({ bank }: Span, words: number): string {
  if (words === 0) return `It has no ${bank} memory.`;
  const size = `That bank has ${words} word${words === 1 ? '' : 's'}`;
  return bank === 'epc'
    ? `${size}, which hold an EPC of up to ${16 * (words - FIRST_EPC_WORD)} bits.`
    : `${size}.`;
}

/** None of the models with such limits has user memory. */
async function hasSizeOf(selected: SelectedTag, { epcWords }: ChipModel): Promise<boolean> {
  if (epcWords === undefined || selected.known(FIRST_USER_WORD) !== undefined) return false;
  const pastEpc: Span = { bank: 'epc', wordAddress: FIRST_EPC_WORD + epcWords, words: 1 };
  const readings = await tryToReadAll(selected, [pastEpc, FIRST_USER_WORD], NO_PASSWORD);
  return readings.every((reading) => 'failure' in reading);
}
