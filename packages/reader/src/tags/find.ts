import { surveyNearest, withRssi, type NearestSearch } from './engine/nearest.js';
import type { PassRunner } from './engine/pass-runner.js';
import { isSameTag } from './engine/same-tag.js';
import { withWorkingSelection } from './engine/selection.js';
import { survey, type Survey } from './engine/survey.js';
import { Refusal } from './refusal.js';
import type { FoundTag } from './results.js';
import { hintAbout, type NearestTarget, type TagIdentity } from './target.js';

/** Finds the one tag that a target means, and leaves the radio on the antenna that hears it best. A serial that it has is its alone. */
export async function find(
  passes: PassRunner,
  target: TagIdentity | NearestSearch,
  antenna: number | undefined,
): Promise<FoundTag> {
  const identity = 'nearestByDb' in target ? {} : target;
  const { tags, uniqueTids } = await onEachAntenna(passes, antenna, () =>
    'nearestByDb' in target ? surveyNearest(passes, target) : survey(passes, identity),
  );
  const candidates = 'nearestByDb' in target ? withinMargin(tags, target) : tags;
  const distinct = await withoutRepeats(passes, candidates);
  if ('nearestByDb' in target && distinct.length > 1 && !mayBeOneTag(distinct)) {
    const message = `${distinct.length} tags are within ${target.nearestByDb} dB of the strongest. Move all but one away.`;
    throw new Refusal('ambiguous', message, { candidates: distinct });
  }
  const found = theOnly(distinct, identity, passes.antennasFor(antenna));
  passes.useAntenna(found.antenna);

  // The caller may know more of the TID than was read, and that part may be what sets the tag apart.
  const tid = identity.tid !== undefined && identity.tid.length > found.tid.length ? identity.tid : found.tid;
  if (!found.hasSerial || uniqueTids.includes(keyOf(found.tid, found.antenna))) return { ...found, tid };
  const holder = { epc: found.epc, tid };
  return { ...found, tid, hasSerial: theOnly((await survey(passes, holder)).tags, holder).hasSerial };
}

/** Every tag in the field, strongest first, and those of them whose TID was shown to be theirs alone. */
export async function findAll(
  passes: PassRunner,
  antenna: number | undefined,
): Promise<{ tags: FoundTag[]; proved: FoundTag[] }> {
  const { tags, uniqueTids } = await onEachAntenna(passes, antenna, async () =>
    withRssi(passes, {}, await survey(passes, {})),
  );
  const distinct = await withoutRepeats(passes, tags);
  return {
    tags: distinct,
    proved: distinct.filter((tag) => uniqueTids.includes(keyOf(tag.tid, tag.antenna))),
  };
}

export function theOnly(
  tags: readonly FoundTag[],
  identity: TagIdentity,
  antennas: readonly (number | undefined)[] = [],
): FoundTag {
  const [tag] = tags;
  const answered = `answered${describe(identity)}${onAntennas(antennas)}`;
  if (tag === undefined) {
    const advice = (identity.epc && hintAbout(identity.epc)) || 'Bring it nearer to the antenna.';
    throw new Refusal('not-found', `No tag ${answered}. ${advice}`);
  }
  if (tags.length === 1) return tag;
  if (mayBeOneTag(tags)) {
    const place = onAntennas(tags.map(({ antenna }) => antenna));
    const message = `A tag with no serial in its TID answered${place}, and could not be shown to be the same one on each. Name one antenna.`;
    throw new Refusal('ambiguous', message, { candidates: tags });
  }
  const differ = new Set(tags.map(({ tid }) => tid)).size === tags.length;
  const advice = differ ? 'Pick one by its TID, or take the others away.' : 'Take all but one away.';
  throw new Refusal('ambiguous', `${tags.length} tags ${answered}. ${advice}`, { candidates: tags });
}

/** Gives the tags strongest first. A TID is unique only on the antenna that showed it, so those are given by {@link keyOf}. */
function onEachAntenna(
  passes: PassRunner,
  named: number | undefined,
  search: () => Promise<Survey>,
): Promise<Survey> {
  return withWorkingSelection(passes, named, async () => {
    const tags: FoundTag[] = [];
    const uniqueTids: string[] = [];
    for (const antenna of passes.antennasFor(named)) {
      passes.useAntenna(antenna);
      const found = await search();
      tags.push(...found.tags.map((tag) => (antenna === undefined ? tag : { ...tag, antenna })));
      uniqueTids.push(...found.uniqueTids.map((tid) => keyOf(tid, antenna)));
    }
    return { tags: tags.sort((a, b) => (b.rssi ?? 0) - (a.rssi ?? 0)), uniqueTids };
  });
}

function keyOf(tid: string, antenna: number | undefined): string {
  return `${tid} on ${antenna}`;
}

/** A tag that several antennas hear counts once, on the best of them. */
async function withoutRepeats(passes: PassRunner, strongestFirst: readonly FoundTag[]): Promise<FoundTag[]> {
  const distinct: FoundTag[] = [];
  for (const tag of strongestFirst) {
    const alike = strongestFirst.filter((other) => areAlike(tag, other));
    const [best = tag] = alike;
    const isRepeat =
      best.antenna !== tag.antenna &&
      ((tag.hasSerial && best.hasSerial) || (mayBeOneTag(alike) && (await isSameTag(passes, best, tag))));
    if (!isRepeat) distinct.push(tag);
  }
  return distinct;
}

function areAlike(a: FoundTag, b: FoundTag): boolean {
  return a.tid === b.tid && (a.epc === b.epc || a.hasChangingEpc === true || b.hasChangingEpc === true);
}

/** Whether these look alike, and no antenna heard two of them. */
function mayBeOneTag(tags: readonly FoundTag[]): boolean {
  const antennas = new Set(tags.map(({ antenna }) => antenna));
  return antennas.size === tags.length && tags.every((tag) => areAlike(tag, tags[0] ?? tag));
}

function withinMargin(strongestFirst: readonly FoundTag[], { nearestByDb }: NearestTarget): FoundTag[] {
  const strongest = strongestFirst[0]?.rssi ?? 0;
  return strongestFirst.filter(({ rssi = Infinity }) => !(strongest - rssi >= nearestByDb));
}

function onAntennas(antennas: readonly (number | undefined)[]): string {
  if (antennas[0] === undefined) return '';
  return ` on antenna${antennas.length > 1 ? 's' : ''} ${antennas.toSorted().join(', ')}`;
}

function describe({ epc, tid }: TagIdentity): string {
  const parts = [epc !== undefined && `the EPC ${epc || 'of length 0'}`, tid && `the TID ${tid}`].filter(
    Boolean,
  );
  return parts.length > 0 ? ` to ${parts.join(' and ')}` : '';
}
