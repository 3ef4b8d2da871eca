import type { TagRead } from '@rxfid/codec';
import { extendedTidWords } from '@rxfid/codec/internal';
import type { PassRunner } from './pass-runner.js';
import { Refusal, type FoundTag } from '../results.js';
import {
  medianRssi,
  summarizeSurvey,
  tidRanges,
  toSurveyRead,
  USUAL_TID_WORDS,
  type SurveyRead,
} from './survey-result.js';
import type { TagIdentity } from '../target.js';

/** Twins hide each other when they pick one slot, and a tag can miss a round, so one round proves little. */
const ROUNDS = 8;
/** Twins with no serial show only in a round that both answer, which takes longer to come. */
const ROUNDS_WITHOUT_SERIAL = 16;
const ROUNDS_IN_DOUBT = 24;
const MIN_Q = 4;
const MAX_Q = 8;

/** The tags that answer to an identity, with nothing armed and no password presented. */
export async function survey(
  passes: PassRunner,
  identity: TagIdentity,
  tidWords = USUAL_TID_WORDS,
): Promise<FoundTag[]> {
  const reads = tidRanges(tidWords);
  const rounds: SurveyRead[][] = [];
  for (;;) {
    const pass = await passes.readPass({ identity, q: qAfter(rounds.map(({ length }) => length)), reads });
    rounds.push(pass.reads.map((read) => toSurveyRead(read, reads)));
    if (rounds.length % ROUNDS !== 0) continue;

    const { tags, hasDoubt } = summarizeSurvey(rounds);
    const declaredWords = Math.max(0, ...tags.map(({ tid }) => extendedTidWords(tid) ?? 0));
    if (declaredWords > tidWords) return survey(passes, identity, declaredWords);
    const enough = tags.every(({ hasSerial }) => hasSerial) ? ROUNDS : ROUNDS_WITHOUT_SERIAL;
    if (rounds.length < (hasDoubt ? ROUNDS_IN_DOUBT : enough)) continue;
    const { antenna } = passes;
    return checkMasksObeyed(identity, tags).map((tag) => (antenna === undefined ? tag : { ...tag, antenna }));
  }
}

/** Some readers print no signal fields with XDATA. This gives each tag the strength of its EPC in rounds without. */
export async function withRssi(passes: PassRunner, tags: readonly FoundTag[]): Promise<readonly FoundTag[]> {
  if (tags.every(({ rssi }) => rssi !== undefined)) return tags;
  const rounds: (readonly TagRead[])[] = [];
  while (rounds.length < ROUNDS)
    rounds.push((await passes.readPass({ identity: {}, q: qAfter([tags.length]), command: 'T41' })).reads);
  return tags.map((tag) => {
    const answers = rounds.map((reads) => reads.filter(({ epc }) => epc === tag.epc));
    return { ...tag, rssi: medianRssi(answers) };
  });
}

/** In too few slots a crowd looks like one tag or none. So the first round has them all, and the rest 8 for each tag. */
function qAfter(counts: readonly number[]): number {
  if (counts.length === 0) return MAX_Q;
  return Math.min(MAX_Q, Math.max(MIN_Q, Math.ceil(Math.log2(8 * Math.max(...counts)))));
}

function checkMasksObeyed({ epc, tid = '' }: TagIdentity, tags: FoundTag[]): FoundTag[] {
  const stranger = tags.find(
    (tag) => (epc ?? tag.epc) !== tag.epc || !(tag.tid.startsWith(tid) || tid.startsWith(tag.tid)),
  );
  if (stranger === undefined) return tags;
  throw new Refusal(
    'unknown',
    `The tag ${stranger.epc} answered although the masks exclude it, so no change is safe. Take it away, or reset the reader.`,
  );
}
