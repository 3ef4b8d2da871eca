import type { PassRunner } from './engine/pass-runner.js';
import { Refusal, type FoundTag } from './results.js';
import { survey, withRssi } from './engine/survey.js';
import { hintAbout, type NearestTarget, type TagIdentity } from './target.js';

/** Finds the one tag that a target means, and leaves the radio on the antenna that hears it best. */
export async function find(passes: PassRunner, target: TagIdentity | NearestTarget): Promise<FoundTag> {
  const identity = 'nearestByDb' in target ? {} : target;
  const heard: FoundTag[] = [];
  for (const antenna of passes.saved.antennas.length > 0 ? passes.saved.antennas : [undefined]) {
    passes.antenna = antenna;
    const tags = await survey(passes, identity);
    heard.push(...(identity === target ? tags : await withRssi(passes, tags)));
  }

  // A tag that two antennas hear counts once, on the better one.
  const tags = heard.toSorted((a, b) => (b.rssi ?? 0) - (a.rssi ?? 0));
  const distinct = tags.filter((tag) => {
    const strongest = tags.find(({ epc, tid }) => epc === tag.epc && tid === tag.tid) ?? tag;
    return !tag.hasSerial || strongest.antenna === tag.antenna;
  });
  const candidates = 'nearestByDb' in target ? nearest(distinct, target) : distinct;
  const tag = theOnly(candidates, identity, passes.saved.antennas);
  passes.antenna = tag.antenna;
  // The caller may know more of the TID than was read, and that part may be what sets the tag apart.
  return identity.tid !== undefined && identity.tid.length > tag.tid.length
    ? { ...tag, tid: identity.tid }
    : tag;
}

export function theOnly(
  tags: readonly FoundTag[],
  identity: TagIdentity,
  antennas: readonly number[] = [],
): FoundTag {
  const [tag] = tags;
  const answered = `answered${describe(identity)}${onAntennas(antennas)}`;
  if (tag === undefined) {
    const advice = (identity.epc && hintAbout(identity.epc)) || 'Bring it nearer to the antenna.';
    throw new Refusal('not-found', `No tag ${answered}. ${advice}`);
  }
  if (tags.length === 1) return tag;
  const differ = new Set(tags.map(({ tid }) => tid)).size === tags.length;
  const advice = differ ? 'Pick one by its TID, or take the others away.' : 'Take all but one away.';
  throw new Refusal('ambiguous', `${tags.length} tags ${answered}. ${advice}`, tags);
}

function nearest(strongestFirst: readonly FoundTag[], { nearestByDb }: NearestTarget): FoundTag[] {
  const strongest = strongestFirst[0]?.rssi ?? 0;
  const rivals = strongestFirst.filter(({ rssi = Infinity }) => !(strongest - rssi >= nearestByDb));
  if (rivals.length <= 1) return rivals;
  const message = `${rivals.length} tags are within ${nearestByDb} dB of the strongest. Move all but one away.`;
  throw new Refusal('ambiguous', message, rivals);
}

function onAntennas(antennas: readonly number[]): string {
  if (antennas.length === 0) return '';
  return ` on antenna${antennas.length > 1 ? 's' : ''} ${antennas.join(', ')}`;
}

function describe({ epc, tid }: TagIdentity): string {
  const parts = [epc !== undefined && `the EPC ${epc || 'of length 0'}`, tid && `the TID ${tid}`].filter(
    Boolean,
  );
  return parts.length > 0 ? ` to ${parts.join(' and ')}` : '';
}
