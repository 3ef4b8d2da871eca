import { declaredWords } from '@rxfid/codec/internal';
import type { Grip } from './selected-tag.js';
import { followPassword } from '../password.js';
import { read } from '../read.js';
import type { TagIdentity } from '../target.js';
import { ACCESS_PASSWORD, PC_WORD, sliceWords, stagesOf, wordsIn, type Patch } from './words.js';

/** Finds the tag again after a pass that wrote all, some or none of a patch. */
export type Trail = () => Promise<void>;

/** A write can change what the tag is selected by, or its password. This works out beforehand where it may end up. */
export async function layTrail(grip: Grip, patch: Patch): Promise<Trail> {
  if (patch.bank === 'reserved' && patch.wordAddress + wordsIn(patch.data) > ACCESS_PASSWORD.wordAddress) {
    const passwords = stagesOf(await read(grip, ACCESS_PASSWORD), ACCESS_PASSWORD.wordAddress, patch);
    return () => followPassword(grip, passwords.toReversed());
  }

  const identities = await identitiesDuring(grip, patch);
  const [, ...later] = identities;
  if (later.length === 0) return () => Promise.resolve();
  await grip.checkVacant(later);
  return () => grip.follow(identities.toReversed());
}

async function identitiesDuring(grip: Grip, patch: Patch): Promise<TagIdentity[]> {
  const isByTid = await grip.holdByTid();
  const { who, tag } = grip;
  if (patch.bank === 'tid') return stagesOf(tag.tid, 0, patch).map((tid) => ({ ...who, tid }));
  if (patch.bank !== 'epc' || isByTid) return [];

  const newWords = patch.wordAddress === PC_WORD ? lengthIn(patch.data) : 0;
  const words = 1 + Math.max(wordsIn(tag.epc), newWords);
  const stages = stagesOf(await read(grip, { bank: 'epc', wordAddress: PC_WORD, words }), PC_WORD, patch);
  const epcs = new Set(stages.map((stage) => sliceWords(stage, 1, lengthIn(stage))));
  return [...epcs].map((epc) => ({ ...who, epc }));
}

function lengthIn(pcAndEpc: string): number {
  return declaredWords(parseInt(sliceWords(pcAndEpc, 0, 1), 16));
}
