import type { LockArea, LockAreas, LockState } from '@rxfid/codec';
import { LOCK_AREAS } from '@rxfid/codec/internal';
import { setLock } from '../calls/descriptors.js';
import type { SelectedTag } from './engine/selected-tag.js';
import { isClosed, testSpan } from './lock-effect.js';
import { present } from './password.js';
import { refusalFor, tryToRead } from './read.js';
import { Refusal } from './results.js';
import { NO_PASSWORD } from './engine/words.js';

const LOCK_ATTEMPTS = 5;
/** A lock can be repeated freely, while testing one that failed writes to the tag. So each attempt sends it twice. */
const PASSES_AN_ATTEMPT = 2;

export async function lock(selected: SelectedTag, areas: LockAreas, password: string): Promise<void> {
  await selected.passes.dryRun((sender) => setLock(sender, { active: false, areas }));
  const verdict = await present(selected, password);
  for (const area of named(areas)) {
    const span = testSpan(selected, area);
    const reading = await tryToRead(selected, span, password);
    if ('failure' in reading && reading.failure === 'out-of-range')
      throw refusalFor('out-of-range', span, password);
    // With a password that may be wrong, a refusal afterwards shows nothing unless there was none before.
    const needsContrast = verdict === 'unproven' && areas[area] === 'permanently-locked';
    if (needsContrast && (await isClosed(selected, area, password)))
      throw refusalFor('locked', span, password);
  }

  const openForGood = named(areas).filter((area) => areas[area] === 'permanently-unlocked');
  const others = named(areas).filter((area) => !openForGood.includes(area));
  await apply(selected, others, (area) => areas[area]);
  // A permanent unlock looks like any other. Seeing the area go from locked to open shows that the tag took it.
  await apply(selected, openForGood, () => 'locked');
  await apply(selected, openForGood, () => 'permanently-unlocked');
}

function named(areas: LockAreas): LockArea[] {
  return LOCK_AREAS.filter((area) => areas[area] !== undefined);
}

async function apply(
  selected: SelectedTag,
  chosen: readonly LockArea[],
  stateOf: (area: LockArea) => LockState | undefined,
): Promise<void> {
  const areas: LockAreas = Object.fromEntries(chosen.map((area) => [area, stateOf(area)]));
  let pending = chosen;
  let isPermanent = false;
  for (let attempt = 1; attempt <= LOCK_ATTEMPTS && pending.length > 0 && !isPermanent; attempt++) {
    for (let pass = 1; pass <= PASSES_AN_ATTEMPT; pass++) {
      const { otherLines } = await selected.armedPass((sender) => setLock(sender, { active: true, areas }));
      isPermanent ||= /ERROR ?CODE (0x)?04/i.test(otherLines);
    }
    pending = await notYet(selected, areas, pending);
  }
  if (pending.length === 0) return;

  for (const area of pending) {
    if (areas[area]?.endsWith('unlocked')) isPermanent ||= await isClosed(selected, area, selected.password);
  }
  const failure = `The lock of ${pending.join(', ')} did not change`;
  throw isPermanent
    ? new Refusal('locked', `${failure}. An area in the request is locked or unlocked for good already.`)
    : new Refusal('unknown', `${failure}. The tag may be too far away, or an area's state may be permanent.`);
}

async function notYet(
  selected: SelectedTag,
  areas: LockAreas,
  candidates: readonly LockArea[],
): Promise<LockArea[]> {
  const pending: LockArea[] = [];
  for (const area of candidates) {
    const isForGood = areas[area] === 'permanently-locked';
    const shouldBeClosed = isForGood || areas[area] === 'locked';
    if ((await isClosed(selected, area, isForGood ? selected.password : NO_PASSWORD)) !== shouldBeClosed)
      pending.push(area);
  }
  return pending;
}
