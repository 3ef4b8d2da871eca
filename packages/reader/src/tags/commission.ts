import type { LockAreas } from '@rxfid/codec';
import { toError } from '../error.js';
import { modelWithFixedPassword } from './chip-limits.js';
import type { SelectedTag } from './engine/selected-tag.js';
import { ACCESS_PASSWORD, NO_PASSWORD, spanOf, stagesOf, type Patch, type Span } from './engine/words.js';
import { applyLocks, checkLockable } from './lock.js';
import type { TagPasswords } from './options.js';
import { present, tryPasswords, type Verdict } from './password.js';
import { epcPatch, epcSpan, passwordPatch, warningAbout } from './patches.js';
import { read, readAll } from './read.js';
import { Refusal } from './refusal.js';
import type { TagVerified } from './results.js';
import type { NewEpc } from './target.js';
import { write } from './write.js';

/** What a tag is to be given, checked. */
export interface Commission {
  readonly epc?: NewEpc;
  readonly user?: Patch;
  readonly passwords?: TagPasswords;
  readonly lock?: LockAreas;
}

/**
 * Gives a tag all of a commission or none of it. Reading first shows whether everything fits. That memory is locked against
 * writing shows only when it is written, so after such a refusal the rest is put back.
 */
export async function commission(
  selected: SelectedTag,
  { epc, user, passwords, lock }: Commission,
  { password = NO_PASSWORD, blockWrite }: { readonly password?: string; readonly blockWrite?: boolean },
): Promise<Pick<TagVerified, 'warning'>> {
  const reserved = passwords && passwordPatch(passwords);
  // An earlier call that was interrupted may have left the tag with all or half of its new password.
  const candidates = reserved ? stagesOf(password, ACCESS_PASSWORD.wordAddress, reserved) : [password];
  const isLockedByOwnPassword = lock !== undefined && passwords?.access === undefined;
  let verdict: Verdict = 'right';
  if (lock) await selected.dryRun({ lock });
  if (password !== NO_PASSWORD || isLockedByOwnPassword) verdict = await present(selected, ...candidates);

  const spans = [epc && epcSpan(epc), user && spanOf(user), reserved && spanOf(reserved)].filter(
    (span) => span !== undefined,
  );
  await readOrUnlock(selected, spans, candidates);
  if (lock) await checkLockable(selected, lock, verdict);

  const heldEpc = epc ? await read(selected, epcSpan(epc)) : '';
  const patches = [epc && epcPatch(epc, heldEpc), user, reserved].filter((patch) => patch !== undefined);
  const held = await readAll(selected, patches.map(spanOf));
  const originals = patches.map((patch, index) => ({ ...patch, data: held[index] ?? '' }));
  // A chip that is expected to refuse a password is offered that first, so that nothing need be put back.
  const isPasswordFirst = reserved && (await modelWithFixedPassword(selected, spanOf(reserved)));
  let isLocking = false;
  try {
    if (isPasswordFirst) await write(selected, [reserved]);
    await write(selected, patches, blockWrite);
    selected.lastRead = undefined;
    isLocking = true;
    if (lock) await applyLocks(selected, lock);
  } catch (error) {
    const isFinal = error instanceof Refusal && (isLocking ? error.details.isUnchanged : isDenial(error));
    throw isFinal ? await putBack(selected, originals, error) : error;
  }
  return epc ? warningAbout(epc, heldEpc) : {};
}

/** Reads the spans. If the tag turns out to have one of the candidates as its password, that is presented from then on. */
async function readOrUnlock(
  selected: SelectedTag,
  spans: readonly Span[],
  candidates: readonly string[],
): Promise<void> {
  try {
    await readAll(selected, spans);
  } catch (error) {
    const mayUnlock =
      error instanceof Refusal && error.status === 'locked' && selected.password === NO_PASSWORD;
    if (!mayUnlock || (await tryPasswords(selected, candidates)) !== 'right') throw error;
    await readAll(selected, spans);
  }
  const stored = selected.known(ACCESS_PASSWORD);
  if (stored !== undefined && candidates.includes(stored)) selected.password = stored;
}

function isDenial({ status }: Refusal): boolean {
  return status === 'locked' || status === 'out-of-range';
}

async function putBack(
  selected: SelectedTag,
  originals: readonly Patch[],
  refusal: Refusal,
): Promise<Refusal> {
  try {
    await write(selected, originals);
    selected.lastRead = undefined;
    return refusal.with({ isUnchanged: true });
  } catch (error) {
    const message = `${refusal.message} What had been written could not be put back. ${toError(error).message}`;
    return new Refusal('unknown', message);
  }
}
