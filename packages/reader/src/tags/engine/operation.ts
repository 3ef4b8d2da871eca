import type { Backend } from '../../backend.js';
import { ReaderError, toError } from '../../error.js';
import { recover } from '../../state/recover.js';
import type { Session } from '../../state/command-sender.js';
import { find } from '../find.js';
import { Grip } from './selected-tag.js';
import { borrow } from './saved-settings.js';
import type { FindOptions } from '../options.js';
import { Radio } from './pass-runner.js';
import { Refusal, type TagFailure, type TagVerified } from '../results.js';
import { antennaOf, checkTarget, type NearestTarget, type TagIdentity, type TagTarget } from '../target.js';

type Work<Extra> = (grip: Grip) => Promise<Extra>;
type Outcome<Extra> = (TagVerified & Extra) | TagFailure;

/** Borrows the reader, finds the tag, does the work, and gives the reader back however that ends. */
export function operate<Extra>(
  backend: Backend,
  target: TagTarget,
  { signal, antenna = antennaOf(target) }: FindOptions,
  work: Work<Extra>,
): Promise<Outcome<Extra>> {
  const checked = checkTarget(target);
  return backend.exclusive(
    async (session) => {
      session.host.knowledge.revise();
      const giveBack = (): Promise<Error | undefined> => recover(session).then(() => undefined, toError);
      const outcome = await attempt(session, checked, antenna, work).catch(async (error: unknown) => {
        await giveBack();
        throw error;
      });
      const cleanupError = await giveBack();
      return cleanupError ? { ...outcome, cleanupError } : outcome;
    },
    { signal, allow: ['arm'] },
  );
}

async function attempt<Extra>(
  session: Session,
  target: TagIdentity | NearestTarget,
  antenna: number | undefined,
  work: Work<Extra>,
): Promise<Outcome<Extra>> {
  const radio = new Radio(session, await borrow(session, antenna));
  let grip: Grip | undefined;
  try {
    grip = new Grip(radio, await find(radio, target));
    const extra = await work(grip);
    return { status: 'verified', tag: grip.tag, ...extra };
  } catch (error) {
    const lastSeen = grip && {
      tag: grip.tag,
      ...(grip.lastRead !== undefined && { lastRead: grip.lastRead }),
    };
    return { ...toFailure(error, radio.hasFired), ...lastSeen };
  }
}

/** A rejection, `not-found` and `ambiguous` all promise that no tag was changed, so none may follow an armed pass. */
function toFailure(error: unknown, hasFired: boolean): TagFailure {
  const warning = 'The tag may have been changed, in part or in full.';
  if (error instanceof ReaderError && hasFired)
    return { status: 'unknown', message: `${error.message} ${warning}`, cause: error };
  if (!(error instanceof Refusal)) throw error;

  const { status, message, candidates } = error;
  if (hasFired && (status === 'not-found' || status === 'ambiguous'))
    return { status: 'unknown', message: `${message} ${warning}` };
  return { status, message, ...(candidates && { candidates }) };
}
