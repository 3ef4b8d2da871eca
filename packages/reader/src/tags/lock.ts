import type { LockArea, LockAreas, LockState } from '@rxfid/codec';
import { LOCK_AREAS } from '@rxfid/codec/internal';
import { locksOnlyAsAWhole } from './chip-limits.js';
import type { SelectedTag } from './engine/selected-tag.js';
import { NO_PASSWORD } from './engine/words.js';
import { closedAreas, testSpan } from './lock-effect.js';
import { present, type Verdict } from './password.js';
import { refusalFor, tryToReadAll } from './read.js';
import { Refusal } from './refusal.js';

const LOCK_ATTEMPTS = 5;
/** How the result line of a lock may say that it worked, and that it never can. Neither is taken as proof. */
const LOCK_SUCCEEDED = /^L.*\b(SUCCESS|OK)\b/im;
const LOCK_IS_PERMANENT = /ERROR ?CODE (0x)?04/i;

export async function lock(selected: SelectedTag, areas: LockAreas, password: string): Promise<void> {
  await selected.dryRun({ lock: areas });
  await checkLockable(selected, areas, await present(selected, password));
  await applyLocks(selected, areas);
}

/** Refuses a lock of memory that the tag lacks, and one that could not be verified. */
export async function checkLockable(
  selected: SelectedTag,
  areas: LockAreas,
  verdict: Verdict,
): Promise<void> {
  const { password } = selected;
  // Every tag has an EPC bank and a TID.
  const optional = named(areas).filter((area) => area !== 'epc' && area !== 'tid');
  const unread = optional
    .map((area) => testSpan(selected, area))
    .filter((span) => selected.known(span) === undefined);
  const readings = await tryToReadAll(selected, unread, password);
  const missing = unread.find((_, index) => {
    const reading = readings[index];
    return reading && 'failure' in reading && reading.failure === 'out-of-range';
  });
  if (missing) throw refusalFor('out-of-range', missing, password);
  if (verdict === 'right') return;

  // With a password that may be wrong, a refusal afterwards shows nothing unless there was none before.
  const [closed] = await closedAreas(selected, inState(areas, 'permanently-locked'), password);
  if (closed) throw refusalFor('locked', testSpan(selected, closed), password);
}

/** A refusal has `isUnchanged` if no lock was changed. */
export async function applyLocks(selected: SelectedTag, areas: LockAreas): Promise<void> {
  const openForGood = inState(areas, 'permanently-unlocked');
  const others = named(areas).filter((area) => !openForGood.includes(area));
  // A permanent unlock looks like any other. Seeing the area go from locked to open shows that the tag took it.
  const steps = [
    withStates(others, (area) => areas[area]),
    withStates(openForGood, () => 'locked'),
    withStates(openForGood, () => 'permanently-unlocked'),
  ].filter((step) => named(step).length > 0);

  for (const [index, step] of steps.entries()) {
    const refusal = await apply(selected, step);
    // A tag takes all of one Lock command or none of it.
    if (refusal)
      throw index === 0 && refusal.status !== 'unknown' ? refusal.with({ isUnchanged: true }) : refusal;
  }
}

async function apply(selected: SelectedTag, areas: LockAreas): Promise<Refusal | undefined> {
  const hasPassword = selected.password !== NO_PASSWORD;
  const isAsAWhole = !hasPassword && areas.epc !== undefined && (await locksOnlyAsAWhole(selected));
  const lock = isAsAWhole ? withStates(LOCK_AREAS, () => 'permanently-locked') : areas;
  let pending = named(areas);
  let isPermanent = false;
  for (let attempt = 1; attempt <= LOCK_ATTEMPTS && pending.length > 0 && !isPermanent; attempt++) {
    let { otherLines } = await selected.armedPass({ lock });
    // A lock can be repeated freely, while testing one that failed writes to the tag.
    if (!LOCK_SUCCEEDED.test(otherLines)) otherLines += (await selected.armedPass({ lock })).otherLines;
    isPermanent = LOCK_IS_PERMANENT.test(otherLines);
    pending = await notYet(selected, areas, pending);
  }
  if (pending.length === 0) return undefined;

  const toOpen = pending.filter((area) => areas[area]?.endsWith('unlocked'));
  isPermanent ||= (await closedAreas(selected, toOpen, selected.password)).length > 0;
  const failure = `The lock of ${pending.join(', ')} did not change`;
  if (isPermanent)
    return new Refusal(
      'locked',
      `${failure}. An area in the request is locked or unlocked for good already.`,
    );
  if (hasPassword)
    return new Refusal(
      'unknown',
      `${failure}. The tag may be too far away, or an area's state may be permanent.`,
    );
  const cause = 'This reader or this chip seems to lock only with an access password.';
  return new Refusal('wrong-password', `${failure}. ${cause}`, { reason: 'lock-needs-password' });
}

async function notYet(
  selected: SelectedTag,
  areas: LockAreas,
  candidates: readonly LockArea[],
): Promise<LockArea[]> {
  const forGood = candidates.filter((area) => areas[area] === 'permanently-locked');
  const others = candidates.filter((area) => !forGood.includes(area));
  const closed = [
    ...(await closedAreas(selected, forGood, selected.password)),
    ...(await closedAreas(selected, others, NO_PASSWORD)),
  ];
  return candidates.filter((area) => closed.includes(area) === areas[area]?.endsWith('unlocked'));
}

function named(areas: LockAreas): LockArea[] {
  return LOCK_AREAS.filter((area) => areas[area] !== undefined);
}

function inState(areas: LockAreas, state: LockState): LockArea[] {
  return LOCK_AREAS.filter((area) => areas[area] === state);
}

function withStates(
  areas: readonly LockArea[],
  stateOf: (area: LockArea) => LockState | undefined,
): LockAreas {
  return Object.fromEntries(areas.map((area) => [area, stateOf(area)]));
}
