import type { LockArea, LockAreas, LockState } from '@rxfid/codec';
import { LOCK_AREAS } from '@rxfid/codec/internal';
import { setLock } from '../calls/descriptors.js';
import type { Grip } from './engine/selected-tag.js';
import { isClosed, testSpan } from './lock-effect.js';
import { present } from './password.js';
import { refusalFor, tryToRead } from './read.js';
import { Refusal } from './results.js';
import { NO_PASSWORD } from './engine/words.js';

const LOCK_ATTEMPTS = 5;
/** A lock can be repeated freely, while testing one that failed writes to the tag. So each attempt sends it twice. */
const PASSES_AN_ATTEMPT = 2;

export async function lock(grip: Grip, areas: LockAreas, password: string): Promise<void> {
  await grip.radio.rehearse((session) => setLock(session, { active: false, areas }));
  const verdict = await present(grip, password);
  for (const area of named(areas)) {
    const span = testSpan(grip, area);
    const reading = await tryToRead(grip, span, password);
    if ('failure' in reading && reading.failure === 'out-of-range')
      throw refusalFor('out-of-range', span, password);
    // With a password that may be wrong, a refusal afterwards shows nothing unless there was none before.
    const needsContrast = verdict === 'unproven' && areas[area] === 'permanently-locked';
    if (needsContrast && (await isClosed(grip, area, password))) throw refusalFor('locked', span, password);
  }

  const openForGood = named(areas).filter((area) => areas[area] === 'permanently-unlocked');
  const others = named(areas).filter((area) => !openForGood.includes(area));
  await apply(grip, others, (area) => areas[area]);
  // A permanent unlock looks like any other. Seeing the area go from locked to open shows that the tag took it.
  await apply(grip, openForGood, () => 'locked');
  await apply(grip, openForGood, () => 'permanently-unlocked');
}

function named(areas: LockAreas): LockArea[] {
  return LOCK_AREAS.filter((area) => areas[area] !== undefined);
}

async function apply(
  grip: Grip,
  chosen: readonly LockArea[],
  stateOf: (area: LockArea) => LockState | undefined,
): Promise<void> {
  const areas: LockAreas = Object.fromEntries(chosen.map((area) => [area, stateOf(area)]));
  let pending = chosen;
  let isPermanent = false;
  for (let attempt = 1; attempt <= LOCK_ATTEMPTS && pending.length > 0 && !isPermanent; attempt++) {
    for (let pass = 1; pass <= PASSES_AN_ATTEMPT; pass++) {
      const { remarks } = await grip.fire((session) => setLock(session, { active: true, areas }));
      isPermanent ||= /ERROR ?CODE (0x)?04/i.test(remarks);
    }
    pending = await notYet(grip, areas, pending);
  }
  if (pending.length === 0) return;

  for (const area of pending) {
    if (areas[area]?.endsWith('unlocked')) isPermanent ||= await isClosed(grip, area, grip.password);
  }
  const failure = `The lock of ${pending.join(', ')} did not change`;
  throw isPermanent
    ? new Refusal('locked', `${failure}. An area in the request is locked or unlocked for good already.`)
    : new Refusal('unknown', `${failure}. The tag may be too far away, or an area's state may be permanent.`);
}

async function notYet(grip: Grip, areas: LockAreas, candidates: readonly LockArea[]): Promise<LockArea[]> {
  const pending: LockArea[] = [];
  for (const area of candidates) {
    const isForGood = areas[area] === 'permanently-locked';
    const shouldBeClosed = isForGood || areas[area] === 'locked';
    if ((await isClosed(grip, area, isForGood ? grip.password : NO_PASSWORD)) !== shouldBeClosed)
      pending.push(area);
  }
  return pending;
}
