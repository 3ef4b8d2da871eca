import type { Backend } from '../../backend.js';
import { ReaderError, toError } from '../../error.js';
import { recover } from '../../state/recover.js';
import type { CommandSender } from '../../state/command-sender.js';
import { find } from '../find.js';
import { SelectedTag } from './selected-tag.js';
import { saveSettings } from './saved-settings.js';
import type { FindOptions } from '../options.js';
import { PassRunner } from './pass-runner.js';
import { Refusal, type TagFailure, type TagVerified } from '../results.js';
import { antennaOf, checkTarget, type NearestTarget, type TagIdentity, type TagTarget } from '../target.js';

type Work<Extra> = (selected: SelectedTag) => Promise<Extra>;
type Outcome<Extra> = (TagVerified & Extra) | TagFailure;

/** Saves the reader's settings, finds the tag, does the work, and restores the settings however that ends. */
export function operate<Extra>(
  backend: Backend,
  target: TagTarget,
  { signal, antenna = antennaOf(target) }: FindOptions,
  work: Work<Extra>,
): Promise<Outcome<Extra>> {
  const checked = checkTarget(target);
  return backend.exclusive(
    async (sender) => {
      sender.device.readerState.markChanged();
      const restoreSettings = (): Promise<Error | undefined> =>
        recover(sender).then(() => undefined, toError);
      const outcome = await attempt(sender, checked, antenna, work).catch(async (error: unknown) => {
        await restoreSettings();
        throw error;
      });
      const cleanupError = await restoreSettings();
      return cleanupError ? { ...outcome, cleanupError } : outcome;
    },
    { signal, allow: ['arm'] },
  );
}

async function attempt<Extra>(
  sender: CommandSender,
  target: TagIdentity | NearestTarget,
  antenna: number | undefined,
  work: Work<Extra>,
): Promise<Outcome<Extra>> {
  const passes = new PassRunner(sender, await saveSettings(sender, antenna));
  let selected: SelectedTag | undefined;
  try {
    selected = new SelectedTag(passes, await find(passes, target));
    const extra = await work(selected);
    return { status: 'verified', tag: selected.tag, ...extra };
  } catch (error) {
    const lastSeen = selected && {
      tag: selected.tag,
      ...(selected.lastRead !== undefined && { lastRead: selected.lastRead }),
    };
    return { ...toFailure(error, passes.hasRunArmedPass), ...lastSeen };
  }
}

/** A rejection, `not-found` and `ambiguous` all promise that no tag was changed, so none may follow an armed pass. */
function toFailure(error: unknown, hasRunArmedPass: boolean): TagFailure {
  const warning = 'The tag may have been changed, in part or in full.';
  if (error instanceof ReaderError && hasRunArmedPass)
    return { status: 'unknown', message: `${error.message} ${warning}`, cause: error };
  if (!(error instanceof Refusal)) throw error;

  const { status, message, candidates } = error;
  if (hasRunArmedPass && (status === 'not-found' || status === 'ambiguous'))
    return { status: 'unknown', message: `${message} ${warning}` };
  return { status, message, ...(candidates && { candidates }) };
}
