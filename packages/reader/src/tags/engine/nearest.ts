import type { TagRead } from '@rxfid/codec';
import type { NearestTarget, TagIdentity } from '../target.js';
import type { PassRunner } from './pass-runner.js';
import { MAX_Q } from './pass.js';
import { medianRssi } from './survey-result.js';
import { qFor, ROUNDS, survey, type Survey, type SurveyOptions } from './survey.js';

/** Up to this many tags, reading the TID of each is quicker than first finding the strongest. */
const FEW_TAGS = 6;
/** A crowd that gives no answer in 32 slots is noticed by that silence. */
const FIRST_Q = 5;

export interface NearestSearch extends NearestTarget, Pick<SurveyOptions, 'earlierRound'> {}

/** Finds every tag that is within a margin of the strongest, and perhaps weaker ones, each with its strength. */
export async function surveyNearest(
  passes: PassRunner,
  { nearestByDb: marginDb, earlierRound }: NearestSearch,
): Promise<Survey> {
  const few = await survey(passes, {}, { marginDb, firstQ: FIRST_Q, maxTags: FEW_TAGS, earlierRound });
  if (!few.isCrowd) return withRssi(passes, {}, few);

  const epc = await onlyStrongEpc(passes, marginDb);
  const byEpc =
    epc !== undefined && (await survey(passes, { epc }, { marginDb, firstQ: FIRST_Q, isQuick: true }));
  // No mask finds a tag by an EPC that differs from its memory.
  if (byEpc && byEpc.tags.length > 0) return withRssi(passes, { epc }, byEpc);
  return withRssi(passes, {}, await survey(passes, {}, { marginDb, isQuick: true }));
}

/** The EPC that beats all others in a crowd by the margin, if one does and the EPCs mostly differ. */
async function onlyStrongEpc(passes: PassRunner, marginDb: number): Promise<string | undefined> {
  const rounds: (readonly TagRead[])[] = [];
  for (let q = MAX_Q; rounds.length < ROUNDS; q = qFor(Math.max(...rounds.map(({ length }) => length)))) {
    const { reads } = await passes.readPass({ identity: {}, q, command: 'T41', isQuick: true });
    if (reads.length > 2 * new Set(reads.map(({ epc }) => epc)).size) return undefined;
    rounds.push(reads);
  }
  const epcs = [...new Set(rounds.flat().map(({ epc }) => epc))];
  const strengths = epcs.map((epc) => strengthOf(epc, rounds) ?? Infinity);
  const strongest = Math.max(...strengths);
  const strong = epcs.filter((_, index) => !(strongest - (strengths[index] ?? 0) >= marginDb));
  return strong.length === 1 ? strong[0] : undefined;
}

/** Some readers print no signal fields with XDATA. This gives each tag the strength of its EPC in rounds without. */
export async function withRssi(passes: PassRunner, identity: TagIdentity, found: Survey): Promise<Survey> {
  const { tags } = found;
  if (tags.every(({ rssi }) => rssi !== undefined)) return found;
  const rounds: (readonly TagRead[])[] = [];
  while (rounds.length < ROUNDS)
    rounds.push((await passes.readPass({ identity, q: qFor(tags.length), command: 'T41' })).reads);
  return { ...found, tags: tags.map((tag) => ({ ...tag, rssi: strengthOf(tag.epc, rounds) })) };
}

function strengthOf(epc: string, rounds: readonly (readonly TagRead[])[]): number | undefined {
  return medianRssi(rounds.map((reads) => reads.filter((read) => read.epc === epc)));
}
