import { declaredWords } from '@rxfid/codec/internal';
import { read } from '../read.js';
import type { TagIdentity } from '../target.js';
import type { SelectedTag } from './selected-tag.js';
import { PC_WORD, sliceWords, stagesOf, wordsIn, type Patch, type Span } from './words.js';

/** Finds the tag again after a pass that wrote all, some or none of a patch. */
export type Reselect = () => Promise<void>;

/** Whether the masks compare memory of this bank. */
export function isSelectedBy({ identity }: SelectedTag, { bank }: Pick<Span, 'bank'>): boolean {
  return bank === 'tid' || (bank === 'epc' && identity.epc !== undefined);
}

/** A write can change what the tag is selected by. This works out beforehand where it may end up. */
export async function planReselect(selected: SelectedTag, patch: Patch | undefined): Promise<Reselect> {
  const identities = patch && isSelectedBy(selected, patch) ? await identitiesDuring(selected, patch) : [];
  const [, ...later] = identities;
  if (later.length === 0) return () => Promise.resolve();
  await selected.checkNoLookAlike(later);
  return () => selected.follow(identities.toReversed());
}

async function identitiesDuring(selected: SelectedTag, patch: Patch): Promise<TagIdentity[]> {
  const { identity, tag } = selected;
  if (patch.bank === 'tid') return stagesOf(tag.tid, 0, patch).map((tid) => ({ ...identity, tid }));

  const newWords = patch.wordAddress === PC_WORD ? lengthIn(patch.data) : 0;
  const words = 1 + Math.max(wordsIn(tag.epc), newWords);
  const stages = stagesOf(await read(selected, { bank: 'epc', wordAddress: PC_WORD, words }), PC_WORD, patch);
  const epcs = new Set(stages.map((stage) => sliceWords(stage, 1, lengthIn(stage))));
  return [...epcs].map((epc) => ({ ...identity, epc }));
}

function lengthIn(pcAndEpc: string): number {
  return declaredWords(parseInt(sliceWords(pcAndEpc, 0, 1), 16));
}
