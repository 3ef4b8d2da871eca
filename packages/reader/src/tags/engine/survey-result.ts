// Works out which tags are in the field from the reads of several rounds.
import type { TagRead } from '@rxfid/codec';
import { serialOfTid } from '@rxfid/codec/internal';
import type { FoundTag } from '../results.js';
import type { SurveyRead } from './tid-reads.js';

/** A damaged line can give a tag another EPC once. */
const OTHER_EPCS_OF_A_CHANGING_TAG = 2;

type Rounds = readonly (readonly SurveyRead[])[];
type Group = [SurveyRead, ...SurveyRead[]];

export interface SurveyResult {
  /** Tags that cannot be told apart are listed once each. */
  readonly tags: FoundTag[];
  /** Whether something was seen only once, and so may be a weak tag or a damaged line. */
  readonly hasDoubt: boolean;
  /** The serial TIDs that no second tag was heard to have, not even once. */
  readonly uniqueTids: string[];
}

/** Nothing that is weaker than `minRssi` causes doubt. */
export function summarizeSurvey(allRounds: Rounds, minRssi: number): SurveyResult {
  const changing = changingEpcs(allRounds);
  const rounds = changing.size === 0 ? allRounds : withSteadyEpcs(allRounds, changing);
  const matters = (group: readonly SurveyRead[]): boolean =>
    group.some(({ read }) => (read.rssi ?? minRssi) >= minRssi);
  const roundsByEpc = rounds.map((round) => groupBy(round, ({ read }) => read.epc));

  const tags: FoundTag[] = [];
  let hasDoubt = false;
  for (const [epc, surveyReads] of groupBy(rounds.flat(), ({ read }) => read.epc)) {
    const byTid = [...groupBy(withBestTids(surveyReads), ({ tid }) => tid).values()];
    byTid.sort((a, b) => b.length - a.length);
    const confirmed = byTid.filter((group) => group.length > 1).length;
    // A tag answers once in a round, so two answers are two tags, however alike they are.
    const atOnce = Math.max(...roundsByEpc.map((round) => round.get(epc)?.length ?? 0));
    const count = Math.max(confirmed, atOnce > 1 ? atOnce : 0);
    const isUnsure = count > confirmed || !surveyReads.some(({ hasWholeTid }) => hasWholeTid);
    hasDoubt ||= byTid.slice(confirmed).some(matters) || (isUnsure && matters(surveyReads));

    for (let index = 0; index < count; index++) {
      const group = byTid[index % byTid.length] as Group;
      // A lone tag's strength is also taken from the rounds that read no TID.
      const own = new Set(count === 1 && byTid.length === 1 ? surveyReads : group);
      const answers = roundsByEpc.map((round) => (round.get(epc) ?? []).filter((one) => own.has(one)));
      const rssi = medianRssi(answers.map((round) => round.map(({ read }) => read)));
      tags.push(toTag(group[0], rssi, changing.has(group[0].tid)));
    }
  }
  return { ...withClonesMarked(tags, rounds), hasDoubt };
}

/** Each round counts by its strongest answer, or else a weak twin would make a near tag look far. */
export function medianRssi(rounds: readonly (readonly TagRead[])[]): number | undefined {
  const strongest = rounds.map((reads) => Math.max(...reads.flatMap(({ rssi }) => rssi ?? [])));
  const values = strongest.filter(Number.isFinite).sort((a, b) => a - b);
  return values[Math.floor(values.length / 2)];
}

/** The commonest read of each serial TID that came with several EPCs. Clones would also have answered together in some round. */
function changingEpcs(rounds: Rounds): Map<string, TagRead> {
  const changing = new Map<string, TagRead>();
  for (const [tid, surveyReads] of groupBy(rounds.flat(), ({ tid }) => tid)) {
    const byEpc = [...groupBy(surveyReads, ({ read }) => read.epc).values()];
    const commonest = byEpc.sort((a, b) => a.length - b.length).at(-1) as Group;
    if (surveyReads.length - commonest.length < OTHER_EPCS_OF_A_CHANGING_TAG || !serialOfTid(tid)) continue;
    if (rounds.every((round) => round.filter((one) => one.tid === tid).length <= 1))
      changing.set(tid, commonest[0].read);
  }
  return changing;
}

/** An EPC that came once and with no TID is taken for one more of the changing ones. */
function withSteadyEpcs(rounds: Rounds, changing: ReadonlyMap<string, TagRead>): Rounds {
  const byEpc = groupBy(rounds.flat(), ({ read }) => read.epc);
  return rounds.map((round) =>
    round.flatMap((one) => {
      const steady = changing.get(one.tid);
      if (steady) return { ...one, read: { ...one.read, pc: steady.pc, epc: steady.epc } };
      return one.tid === '' && byEpc.get(one.read.epc)?.length === 1 ? [] : one;
    }),
  );
}

/** A serial that two tags have names neither. */
function withClonesMarked(found: readonly FoundTag[], rounds: Rounds): Omit<SurveyResult, 'hasDoubt'> {
  const holders = groupBy(found, ({ tid }) => tid);
  const reads = groupBy(rounds.flat(), ({ tid }) => tid);
  const tags = found.map((tag) => (holders.get(tag.tid)?.length === 1 ? tag : { ...tag, hasSerial: false }));
  const unique = tags.filter(
    ({ hasSerial, epc, tid }) => hasSerial && reads.get(tid)?.every(({ read }) => read.epc === epc),
  );
  return { tags, uniqueTids: unique.map(({ tid }) => tid) };
}

/** Some chips meet a read past the end with silence. Their TID is the longest that was read. */
function withBestTids(surveyReads: readonly SurveyRead[]): SurveyRead[] {
  const whole = surveyReads.filter(({ hasWholeTid }) => hasWholeTid);
  const longest = Math.max(...surveyReads.map(({ tid }) => tid.length));
  return whole.length > 0 ? whole : surveyReads.filter(({ tid }) => tid.length === longest);
}

function toTag({ read, tid }: SurveyRead, rssi: number | undefined, hasChangingEpc: boolean): FoundTag {
  return {
    epc: read.epc,
    pc: read.pc,
    tid,
    hasSerial: serialOfTid(tid) !== undefined,
    ...(hasChangingEpc && { hasChangingEpc }),
    ...(rssi !== undefined && { rssi }),
  };
}

function groupBy<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
): Map<string, [Item, ...Item[]]> {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
