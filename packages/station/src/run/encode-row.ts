import {
  ReaderError,
  type FoundTag,
  type HeldReader,
  type TagContents,
  type TagFailure,
  type TagResult,
} from '@rxfid/reader';
import type { Job } from '../jobs/job.js';
import type { Claim } from '../journal/ledger.js';
import type { Settings } from './options.js';
import type { Reporter } from './reporter.js';
import { hasEpc, type Rows } from './rows.js';

const TRIES_A_TAG = 3;

/** The parts of a running station. */
export interface Station {
  readonly held: HeldReader;
  readonly rows: Rows;
  readonly reporter: Reporter;
  readonly settings: Settings;
}

/** One try at giving a row to a tag. */
export interface Attempt {
  readonly tag: FoundTag;
  readonly job: Job;
  /** Present if the row was begun on this tag before. */
  readonly claim?: Claim;
  /** How often this tag has failed since it was presented. */
  readonly failures: number;
}

export interface Outcome {
  readonly next: 'done' | 'retry' | 'give-up';
  /** The tag as it was last seen. */
  readonly tag: FoundTag;
}

/** Whether a failure is the link's, and so may be over by the next call. */
export function isLinkTrouble(error: unknown): error is ReaderError {
  return (
    error instanceof ReaderError && ['disconnected', 'timeout', 'bad-reply', 'rejected'].includes(error.code)
  );
}

/** Claims a row for a tag, writes it, and records how that ended. The same steps finish a tag that was interrupted. */
export async function encodeRow(station: Station, attempt: Attempt): Promise<Outcome> {
  const { rows, reporter, settings } = station;
  const { tag, job, claim } = attempt;
  const { row, epc } = job;
  const isResumed = claim !== undefined;
  if (!isResumed)
    await rows.record({ type: 'begin', row, epc, tid: tag.tid, hasSerial: tag.hasSerial, was: tag.epc });
  const writing = `${isResumed ? 'Finishing' : 'Writing'} row ${row}.${settings.tray ? '' : ' Hold the tag still.'}`;
  reporter.happened({ type: 'writing', row, epc, tag, isResumed, message: writing });

  const result = await write(station, attempt);
  if (result.status !== 'verified') return fail(station, attempt, result);
  await rows.record({ type: 'done', row, epc });
  const message = [`Row ${row} is verified.`, result.warning].filter(Boolean).join(' ');
  reporter.happened({ type: 'encoded', row, epc, tag: result.tag, message });
  return { next: 'done', tag: result.tag };
}

/** It takes no signal, so that a station that is stopped still finishes the tag in hand. */
async function write({ held, rows, settings }: Station, { tag, job, claim }: Attempt): Promise<TagResult> {
  try {
    return await held.commissionTag(tag, contentsOf(job), { blockWrite: settings.blockWrite });
  } catch (error) {
    // A call that rejects has changed no tag.
    if (isLinkTrouble(error)) return { status: 'unknown', message: error.message, isUnchanged: true };
    if (!claim && !hasEpc(tag, job.epc)) await rows.record({ type: 'release', row: job.row, epc: job.epc });
    throw error;
  }
}

function contentsOf({
  epc,
  pcBits,
  user,
  password: access,
  killPassword: kill,
  lock = [],
}: Job): TagContents {
  // A raw URI says what the PC word's ISO bit and AFI are to be, and plain hex leaves them.
  const afi = pcBits ? `x${(pcBits & 0xff).toString(16).toUpperCase().padStart(2, '0')}.` : '';
  // A lock is worth nothing while anyone can read the password.
  const areas = [...lock, 'accessPassword', ...(kill ? ['killPassword'] : [])];
  return {
    epc: pcBits === undefined ? epc : `urn:epc:raw:${4 * epc.length}.${afi}x${epc}`,
    user,
    passwords: (access ?? kill) === undefined ? undefined : { access, kill },
    lock: lock.length > 0 ? Object.fromEntries(areas.map((area) => [area, 'locked'])) : undefined,
  };
}

async function fail(station: Station, attempt: Attempt, failure: TagFailure): Promise<Outcome> {
  const { tag, job, claim } = attempt;
  const { row, epc } = job;
  const mayPass = !failure.reason && ['not-found', 'ambiguous', 'unknown'].includes(failure.status);
  const hasTriesLeft = mayPass && attempt.failures + 1 < TRIES_A_TAG;
  // A row that was begun before is freed only if the tag's serial shows that this very tag never got the EPC.
  const hadNoEpc = !hasEpc(tag, epc) && (!claim || (!hasTriesLeft && tag.hasSerial && tag.epc === claim.was));
  const isFree = hadNoEpc && (failure.isUnchanged ?? (await hasSameEpc(station.held, tag)));
  if (isFree) await station.rows.record({ type: 'release', row, epc });

  const lastSeen = failure.tag ?? tag;
  // A chip with no serial that still shows its old EPC would be taken for a new tag, and each try would use up a row.
  const isKnownAgain = tag.hasSerial || lastSeen.epc !== (claim?.was ?? tag.epc);
  const willRetry = hasTriesLeft && (isFree || isKnownAgain);
  const message = [
    `Row ${row} failed${station.settings.tray ? ` on the tag with TID ${tag.tid}` : ''}.`,
    failure.message,
    isFree ? 'The row is still free.' : 'The row is kept for this tag.',
    ...(willRetry ? [] : ['Take the tag away.']),
  ].join(' ');
  station.reporter.happened({
    type: 'failed',
    row,
    epc,
    tag: lastSeen,
    isRowKept: !isFree,
    willRetry,
    message,
  });
  return { next: willRetry ? 'retry' : 'give-up', tag: lastSeen };
}

/** With no serial, a twin could answer in place of a tag that has taken the EPC, so nothing can be shown. */
async function hasSameEpc(held: HeldReader, tag: FoundTag): Promise<boolean> {
  if (!tag.hasSerial || tag.hasChangingEpc) return false;
  try {
    const found = await held.findTag(tag);
    return found.status === 'verified' && found.tag.epc === tag.epc;
  } catch (error) {
    if (isLinkTrouble(error)) return false;
    throw error;
  }
}
