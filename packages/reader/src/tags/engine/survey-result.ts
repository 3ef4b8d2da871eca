// Works out which tags are in the field from the reads of several rounds.
import type { TagRead } from '@rxfid/codec';
import { extendedTidWords } from '@rxfid/codec/internal';
import type { FoundTag } from '../results.js';
import { sliceWords, split, wordsIn, type Span } from './words.js';

export const USUAL_TID_WORDS = 6;
const INSUFFICIENT_POWER = 0x0b;

export interface SurveyRead {
  readonly read: TagRead;
  readonly tid: string;
  /** Whether the TID ends where the tag's memory or serial does, and not where a reply was lost. */
  readonly hasWholeTid: boolean;
}

export interface SurveyResult {
  /** Tags that cannot be told apart are listed once each. */
  readonly tags: FoundTag[];
  /** Whether something was seen only once, and so may be a weak tag or a damaged line. */
  readonly hasDoubt: boolean;
}

/** A read past the end of a bank gives nothing at all, so a TID of unknown length is read in several ranges. */
export function tidRanges(words: number): Span[] {
  const usual = split({ bank: 'tid', wordAddress: 0, words: USUAL_TID_WORDS }, 2);
  const rest: Span = { bank: 'tid', wordAddress: USUAL_TID_WORDS, words: words - USUAL_TID_WORDS };
  return rest.words > 0 ? [...usual, rest] : usual;
}

export function toSurveyRead(read: TagRead, pieces: readonly Span[]): SurveyRead {
  let tid = '';
  for (const [index, { words }] of pieces.entries()) {
    const result = read.xdata?.[`xrd${index}`];
    if (result?.ok && wordsIn(result.data) === words) tid += result.data;
    else {
      const isEnd =
        result?.ok === false && result.reason === 'tag-error' && result.code !== INSUFFICIENT_POWER;
      return { read, tid, hasWholeTid: isEnd };
    }
  }
  const words = Math.max(USUAL_TID_WORDS, extendedTidWords(tid) ?? 0);
  return { read, tid: sliceWords(tid, 0, words), hasWholeTid: true };
}

export function summarizeSurvey(rounds: readonly (readonly SurveyRead[])[]): SurveyResult {
  const tags: FoundTag[] = [];
  let hasDoubt = false;
  const roundsByEpc = rounds.map((round) => groupBy(round, ({ read }) => read.epc));
  for (const [epc, surveyReads] of groupBy(rounds.flat(), ({ read }) => read.epc)) {
    const byTid = [...groupBy(withBestTids(surveyReads), ({ tid }) => tid).values()];
    byTid.sort((a, b) => b.length - a.length);
    const confirmed = byTid.filter((group) => group.length > 1).length;
    hasDoubt ||= confirmed < byTid.length || !surveyReads.some(({ hasWholeTid }) => hasWholeTid);

    // A tag answers once in a round, so two answers are two tags, however alike they are.
    const atOnce = Math.max(...roundsByEpc.map((round) => round.get(epc)?.length ?? 0));
    const count = Math.max(confirmed, atOnce > 1 ? atOnce : 0);
    hasDoubt ||= count > confirmed;
    for (let index = 0; index < count; index++) {
      const group = byTid[index % byTid.length] as Group;
      const reads = new Set(group.map(({ read }) => read));
      const answers = rounds.map((round) => round.map(({ read }) => read).filter((read) => reads.has(read)));
      tags.push(toTag(group[0], medianRssi(answers)));
    }
  }
  return { tags, hasDoubt };
}

/** Each round counts by its strongest answer, or else a weak twin would make a near tag look far. */
export function medianRssi(rounds: readonly (readonly TagRead[])[]): number | undefined {
  const strongest = rounds.map((reads) => Math.max(...reads.flatMap(({ rssi }) => rssi ?? [])));
  const values = strongest.filter(Number.isFinite).sort((a, b) => a - b);
  return values[Math.floor(values.length / 2)];
}

/** Some chips meet a read past the end with silence. Their TID is the longest that was read. */
function withBestTids(surveyReads: readonly SurveyRead[]): SurveyRead[] {
  const whole = surveyReads.filter(({ hasWholeTid }) => hasWholeTid);
  const longest = Math.max(...surveyReads.map(({ tid }) => tid.length));
  return whole.length > 0 ? whole : surveyReads.filter(({ tid }) => tid.length === longest);
}

function toTag({ read, tid }: SurveyRead, rssi: number | undefined): FoundTag {
  return { epc: read.epc, pc: read.pc, tid, hasSerial: hasSerial(tid), ...(rssi !== undefined && { rssi }) };
}

/** An extended TID says whether it has a serial. One of class E0 (ISO/IEC 7816-6) always has, within 64 bits. */
function hasSerial(tid: string): boolean {
  const words = tid.startsWith('E0') ? 4 : (extendedTidWords(tid) ?? 0);
  return words > 3 && wordsIn(tid) >= words;
}

type Group = [SurveyRead, ...SurveyRead[]];

function groupBy(
  surveyReads: readonly SurveyRead[],
  keyOf: (surveyRead: SurveyRead) => string,
): Map<string, Group> {
  const groups = new Map<string, Group>();
  for (const surveyRead of surveyReads) {
    const group = groups.get(keyOf(surveyRead));
    if (group) group.push(surveyRead);
    else groups.set(keyOf(surveyRead), [surveyRead]);
  }
  return groups;
}
