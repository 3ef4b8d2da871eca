// Checks of what happens when several tags answer at once.
import type { Profile, TagFrame } from '@rxfid/codec';
import { judgeQ } from '@rxfid/operators';
import type { Check, DoctorSession, Sample } from './doctor-session.js';
import { found, undetermined, type Finding } from './finding.js';

const MAX_Q = 8;
const CENSUS_MS = 2000;
/** The collision check takes a few tags, and rounds that read nearly all of them. */
const FEW_TAGS = 8;
const SPACIOUS_Q = 5;
/** How much stronger than the next a tag must be, for its absence from collisions to mean anything. */
const CLEAR_LEAD_DB = 10;
/** The largest count of one digit, which means the same in every base. */
const ROUNDS = 9;

/** The Q to use in place of the reader's own, if that one hides the tags in range. */
function betterQ({ tagCount, settings: { q } }: DoctorSession): number | undefined {
  const verdict = q === undefined ? undefined : judgeQ(q, tagCount);
  return verdict?.isHidingTags ? (verdict.betterQ ?? MAX_Q) : undefined;
}

function readsIn({ frames }: Sample): TagFrame[] {
  return frames.filter((frame) => frame.type === 'tag');
}

/** Has target A in force, and a Q that suits the field, for as long as `experiment` runs. */
export async function withTagsAnswering(
  session: DoctorSession,
  experiment: () => Promise<void>,
): Promise<void> {
  const q = betterQ(session);
  const wanted: Profile = {
    ...(session.settings.target === 'B' && { target: 'A' }),
    ...(q !== undefined && { q }),
  };
  await session.withSettings(wanted, experiment);
}

/**
 * Counts the tags with `T`, which adapts its Q, and so finds those that the reader's own Q hides from `T1` to `T6`. An
 * ordinary inventory would do too, but it resets the masks that the doctor must leave as it found them.
 */
export const census: Check = {
  subject: 'how many tags are in range',
  settles: [],
  async run(session) {
    await withTagsAnswering(session, async () => {
      // T leaves the tags that it has read quiet. Only in session 0 does that end with the radio.
      const limit = { limitMs: CENSUS_MS };
      const sample =
        (await session.withSettings({ session: 0 }, () => session.sample('T', limit))) ??
        (await session.sample('T4', limit));
      session.tagCount = new Set(readsIn(sample).map(({ epc }) => epc)).size;
    });
    const q = betterQ(session);
    if (q === undefined) return;
    const { tagCount, settings } = session;
    const remedy = q === settings.q ? 'Use T' : `IQ${q} suits them better`;
    session.warnings.push(
      `At least ${tagCount} tags are in range, and the reader's Q of ${settings.q} hides most of them from T1 to T6, ` +
        `since they collide. ${remedy}. The default inventory of rxfid adjusts by itself.`,
    );
  },
};

export const slotCollision: Check = {
  subject: 'collisions',
  settles: ['slotCollision'],
  run: (session) =>
    withTagsAnswering(session, async () => {
      session.findings.slotCollision = await slotCollisionOf(session);
    }),
};

/** With Q 0 every tag answers in the one slot. A read is then a capture, unless all the other tags missed that round. */
async function slotCollisionOf(session: DoctorSession): Promise<Finding<'slotCollision'>> {
  if (session.tagCount < 2 || session.tagCount > FEW_TAGS)
    return undetermined(`it takes 2 to ${FEW_TAGS} tags`);
  const samplesAt = (q: number, times: number): Promise<Sample[] | undefined> =>
    session.withSettings({ q }, async () => {
      const samples: Sample[] = [];
      while (samples.length < times) samples.push(await session.sample(`T4${ROUNDS}`, { limitMs: 3000 }));
      return samples;
    });
  const [apart, together] = [await samplesAt(SPACIOUS_Q, 2), await samplesAt(0, 4)];
  if (!apart || !together)
    return undetermined('the reader does not report its Q, so it could not be put back');
  if ([...apart, ...together].some(({ wasStopped }) => wasStopped))
    return undetermined('the rounds took too long');

  const reads = apart.flatMap(readsIn);
  const steady = [...new Set(reads.map(({ epc }) => epc))]
    .map((epc) => reads.filter((read) => read.epc === epc))
    .filter(({ length }) => length >= 0.8 * apart.length * ROUNDS)
    .map((ofTag) => ofTag.reduce((sum, { rssi = 0 }) => sum + rssi, 0) / ofTag.length)
    .sort((one, other) => other - one);
  const [strongest, second] = steady;
  if (strongest === undefined || second === undefined)
    return undetermined('it takes two tags that answer nearly every round');

  const [rounds, captured] = [together.length * ROUNDS, together.flatMap(readsIn).length];
  const seen = `${captured} of ${rounds} rounds of one slot read a tag`;
  if (captured >= rounds / 2) return found('capture', seen);
  if (captured <= 1 && strongest - second >= CLEAR_LEAD_DB) return found('garbled', seen);
  return undetermined(`${seen}; it takes one tag that is ${CLEAR_LEAD_DB} dB stronger than the rest`);
}
