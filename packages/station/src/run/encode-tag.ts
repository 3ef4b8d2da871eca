import type { LockAreas } from '@rxfid/codec';
import { ReaderError, type FoundTag, type Reader, type TagResult, type TagTarget } from '@rxfid/reader';
import type { Job } from '../jobs/job.js';

export interface RadioOptions {
  readonly antenna?: number;
  readonly blockWrite?: boolean;
}

export interface EncodeFailure {
  readonly message: string;
  /** Whether another try may go better. */
  readonly isPassing: boolean;
  /** Whether it is certain that this try wrote none of the EPC. */
  readonly sparedEpc: boolean;
}

type Step = (target: TagTarget, password: string | undefined) => Promise<TagResult>;

/** Whether a failure is the link's, and so may be over by the next call. */
export function isLinkTrouble(error: unknown): error is ReaderError {
  return (
    error instanceof ReaderError && ['disconnected', 'timeout', 'bad-reply', 'rejected'].includes(error.code)
  );
}

export function targetOf(tag: FoundTag): TagTarget {
  return tag.hasSerial ? { tid: tag.tid } : tag;
}

/** Gives a tag all of a row. Each step skips what the tag has already, so this also finishes an interrupted tag. */
export async function encodeTag(
  reader: Reader,
  found: FoundTag,
  job: Job,
  options: RadioOptions,
): Promise<EncodeFailure | undefined> {
  const { antenna } = options;
  const { epc, user, password: access, killPassword: kill } = job;
  const writeEpc: Step = (target, password) => reader.writeEpc(target, epc, { ...options, password });

  // User data comes first, so that a chip with too little memory is turned away before it has the EPC.
  const steps: Step[] = [];
  if (user)
    steps.push((target, password) =>
      reader.writeTag(target, { bank: 'user', data: user }, { ...options, password }),
    );
  const epcStep = steps.push(writeEpc) - 1;
  if (access ?? kill)
    steps.push((target, password) => reader.setTagPasswords(target, { access, kill }, { antenna, password }));
  if (access && job.lock?.length)
    steps.push((target) => reader.lockTag(target, locksOf(job), { antenna, password: access }));

  let tag = found;
  for (const [index, step] of steps.entries()) {
    let result: TagResult;
    try {
      result = await step(targetOf(tag), undefined);
      // The run before may have got as far as the lock.
      if (result.status === 'locked' && access) result = await step(targetOf(tag), access);
    } catch (error) {
      if (!isLinkTrouble(error)) throw error;
      return { message: error.message, isPassing: true, sparedEpc: index <= epcStep };
    }
    if (result.status !== 'verified') {
      const wasMissed = result.status === 'not-found' || result.status === 'ambiguous';
      const sparedEpc = index < epcStep || (index === epcStep && wasMissed);
      return { message: result.message, isPassing: wasMissed || result.status === 'unknown', sparedEpc };
    }
    tag = result.tag;
  }
  return undefined;
}

/** A lock is worth nothing while anyone can read the password. */
function locksOf({ lock = [], killPassword }: Job): LockAreas {
  const areas = [...lock, 'accessPassword', ...(killPassword ? ['killPassword'] : [])];
  return Object.fromEntries(areas.map((area) => [area, 'locked']));
}
