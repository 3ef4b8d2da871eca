import type { TagRead } from '@rxfid/codec';
import { serialOfTid } from '@rxfid/codec/internal';
import { Refusal } from '../refusal.js';
import type { FoundTag } from '../results.js';
import type { TagIdentity } from '../target.js';
import type { PassRunner } from './pass-runner.js';
import { MAX_Q } from './pass.js';
import { summarizeSurvey, type SurveyResult } from './survey-result.js';
import { TidReads, type SurveyRead } from './tid-reads.js';

/** Twins hide each other when they pick one slot, and a tag can miss a round, so one round proves little. */
export const ROUNDS = 8;
/** Twins with no serial, and clones, show only in a round that both answer, which takes longer to come. */
const ROUNDS_WITHOUT_SERIAL = 16;
const ROUNDS_IN_DOUBT = 24;
const MIN_Q = 3;
/** In too few slots a crowd looks like one tag or none. So the first round has many, and one that shows nothing is followed by the most. */
const FIRST_Q = 7;
/** How far a single read may be from a tag's median strength. */
const RSSI_SPREAD_DB = 3;

export interface SurveyOptions {
  /** The reads of a round that has just been run on this antenna with every tag selected. It counts as one of the survey's. */
  readonly earlierRound?: readonly TagRead[];
  /** Q of the first round. Default: enough for a crowd, unless a serial is asked for. */
  readonly firstQ?: number;
  /** Tags that are this much weaker than the strongest need not be listed surely. */
  readonly marginDb?: number;
  /** With more tags than this, the survey ends at once as `isCrowd`. */
  readonly maxTags?: number;
  readonly isQuick?: boolean;
}

export interface Survey {
  /** The tags that have the identity. */
  readonly tags: readonly FoundTag[];
  /** The TIDs that only one tag in the field has. Any other holder had 8 rounds in which to answer. */
  readonly uniqueTids: readonly string[];
  readonly isCrowd?: true;
}

/** A tag that the masks exclude has answered. */
export class MasksIgnored extends Refusal {
  constructor({ epc }: FoundTag) {
    const advice = 'Take it away or reset the reader. If it is the tag that you mean, name it by its TID.';
    super(
      'unknown',
      `The tag ${epc} answered although the masks exclude it, so no change is safe. ${advice}`,
    );
  }
}

/**
 * Finds the tags that answer to an identity, with nothing armed and no password presented. The same rounds show whether a
 * tag's TID is its alone: once a search by EPC has met a serial, the masks let in any other tag with that TID too.
 */
export async function survey(
  passes: PassRunner,
  identity: TagIdentity,
  options: SurveyOptions = {},
): Promise<Survey> {
  const isBySerial = serialOfTid(identity.tid ?? '') !== undefined;
  const {
    firstQ = isBySerial ? MIN_Q : FIRST_Q,
    marginDb = Infinity,
    maxTags = Infinity,
    isQuick,
    earlierRound,
  } = options;
  const masked = isBySerial ? { tid: identity.tid } : identity;
  const mayAddTid = masked.epc !== undefined && !masked.tid;
  const tidReads = new TidReads();
  let rounds = earlierRound ? [withoutTids(earlierRound)] : [];
  /** How many rounds ran before the last check for a reset. */
  let checkedRounds = 0;
  let needed = ROUNDS;
  let orTid: string | undefined;
  let hasRunMaxQ = false;
  let wasSetUpAgain = false;

  for (let isFirst = true; ; isFirst = false) {
    const isCrowdSuspected: boolean = rounds.at(-1)?.length === 0 && !hasRunMaxQ;
    const q: number = isFirst ? firstQ : isCrowdSuspected ? MAX_Q : qFor(tagCount(rounds));
    hasRunMaxQ ||= q === MAX_Q;
    // While every round shows the same tags, only the first and the last need to read TIDs.
    const readsTids = wasSetUpAgain || rounds.length >= needed - 1 || !isSteady(rounds);
    const { epoch } = passes;
    const { reads } = await passes.readPass({
      identity: masked,
      orTid,
      q,
      isQuick,
      maxTags,
      ...(readsTids ? { command: 'T61', reads: tidReads.ranges } : { command: 'T41', skipsResetCheck: true }),
    });
    if (passes.epoch !== epoch && rounds.length > 0)
      [rounds, wasSetUpAgain] = [rounds.slice(0, checkedRounds), true];
    rounds.push(readsTids ? tidReads.take(reads) : withoutTids(reads));
    if (readsTids) checkedRounds = rounds.length;
    if (tagCount(rounds) > maxTags) return { tags: [], uniqueTids: [], isCrowd: true };

    const [only, ...others] = rounds.at(-1) ?? [];
    if (
      mayAddTid &&
      orTid === undefined &&
      rounds.length < ROUNDS &&
      only &&
      others.length === 0 &&
      serialOfTid(only.tid)
    )
      [orTid, needed] = [only.tid, rounds.length + ROUNDS];
    if (rounds.length < needed || !readsTids) continue;

    const strongest = Math.max(...rounds.flat().map(({ read }) => read.rssi ?? 0));
    const minRssi = strongest - marginDb - RSSI_SPREAD_DB;
    const result = summarizeSurvey(rounds, minRssi);
    if (rounds.length < roundsNeeded(result, minRssi)) continue;

    const stranger = result.tags.find((tag) => !hasIdentity(tag, masked) && tag.tid !== orTid);
    if (stranger) throw new MasksIgnored(stranger);
    return {
      tags: result.tags.filter((tag) => hasIdentity(tag, identity)),
      uniqueTids: result.uniqueTids.filter((tid) => masked.epc === undefined || tid === orTid),
    };
  }
}

/** Eight slots for each tag make collisions rare. */
export function qFor(tags: number): number {
  return Math.min(MAX_Q, Math.max(MIN_Q, Math.ceil(Math.log2(8 * tags))));
}

/** A tag may send its TID after its EPC, as with Impinj's FastID. */
export function hasIdentity(tag: FoundTag, { epc = tag.epc, tid = '' }: TagIdentity): boolean {
  const hasEpc = tag.hasChangingEpc === true || tag.epc === epc || tag.epc === epc + tag.tid;
  return hasEpc && (tag.tid.startsWith(tid) || tid.startsWith(tag.tid));
}

function withoutTids(reads: readonly TagRead[]): SurveyRead[] {
  return reads.map((read) => ({ read, tid: '', hasWholeTid: false }));
}

function roundsNeeded({ tags, hasDoubt }: SurveyResult, minRssi: number): number {
  if (hasDoubt) return ROUNDS_IN_DOUBT;
  const arePlain = tags.every(
    ({ rssi = minRssi, hasSerial, hasChangingEpc }) => rssi < minRssi || (hasSerial && !hasChangingEpc),
  );
  return arePlain ? ROUNDS : ROUNDS_WITHOUT_SERIAL;
}

/** At least how many tags there are. A crowd in too few slots shows other tags in each round. */
function tagCount(rounds: readonly (readonly SurveyRead[])[]): number {
  const identified = rounds.flat().filter(({ hasWholeTid }) => hasWholeTid);
  const distinct = new Set(identified.map(({ read, tid }) => (serialOfTid(tid) ? tid : read.epc + tid)));
  return Math.max(distinct.size, ...rounds.map(({ length }) => length));
}

/** Whether every round has shown the same EPCs, once each, and one has given the TID of each. */
function isSteady(rounds: readonly (readonly SurveyRead[])[]): boolean {
  const identified = rounds.find((round) => round.every(({ hasWholeTid }) => hasWholeTid));
  if (identified === undefined) return false;
  const epcsOf = (round: readonly SurveyRead[]): string[] => round.map(({ read }) => read.epc).sort();
  const epcs = epcsOf(identified);
  return (
    new Set(epcs).size === epcs.length &&
    rounds.every((round) => round.length === epcs.length && epcsOf(round).join() === epcs.join())
  );
}
