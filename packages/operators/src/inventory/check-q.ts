import { checkOrThrow, integer } from '@rxfid/codec/internal';
import { ReaderError, type Reader, type RunOptions } from '@rxfid/reader';
import { lastValueFrom } from 'rxjs';
import { StreamError } from '../error.js';
import { sharedRun } from './shared-run.js';

/** The Q of a reader that does not report its own. */
const USUAL_Q = 3;
const MAX_Q = 8;
/** A crowd's size is known well before all of it has been read. */
const LOOK_MS_PER_ANTENNA = 2000;
/** Below this chance in each round, tags go unread for seconds on end. */
const LEAST_READ_CHANCE = 0.2;

/** Options of {@link checkQ}. */
export interface QCheckOptions extends Pick<RunOptions, 'prefix' | 'masks' | 'antennas'> {
  /** The Q to judge. Default: the reader's own. */
  readonly q?: number;
  /** Gives up the check, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** How well a fixed Q suits the tags in the field. */
export interface QCheck {
  /** The Q that was judged. */
  readonly q: number;
  /** Roughly how many tags are in front of the fullest antenna. */
  readonly tags: number;
  /** The chance that a tag has its slot to itself in one round at that Q, from 0 to 1. */
  readonly readChance: number;
  /** Whether that chance is under one in five. */
  readonly isHidingTags: boolean;
  /** If tags are hidden, a Q that is enough. It is absent when none is, and only `q: 'auto'` or mode `T` will do. */
  readonly betterQ?: number;
}

/**
 * Finds out whether a fixed Q hides tags. Its own reads cannot tell, since a crowd in which every reply collides sounds like an
 * empty field. So this runs a fitted inventory for up to 2 s on each antenna, and fails as `busy` if another has the radio.
 *
 * @example
 * ```ts
 * import { checkQ } from '@rxfid/operators';
 * import type { Reader } from '@rxfid/reader';
 * declare const reader: Reader;
 *
 * const { q, tags, isHidingTags } = await checkQ(reader);
 * if (isHidingTags) console.log(`A Q of ${q} is too low for about ${tags} tags.`);
 * ```
 */
export async function checkQ(reader: Reader, options: QCheckOptions = {}): Promise<QCheck> {
  const { signal, prefix, masks, antennas } = options;
  const q = options.q ?? (await ownQ(reader, signal));
  checkOrThrow(integer(0, MAX_Q), q, 'q', (message) => new StreamError('invalid-option', message));
  signal?.throwIfAborted();

  // Where the masks are the user's, a crowd shows only in how little two rounds have in common.
  const rounds = masks ? 3 : 1;
  const durationMs = LOOK_MS_PER_ANTENNA * (antennas?.length ?? 1);
  const run = { q: 'auto', rounds, durationMs, prefix, masks, antennas } as const;
  const last = await lastValueFrom(sharedRun(reader, run, signal));
  signal?.throwIfAborted();

  return judgeQ(q, (last.type === 'stopped' && last.summary.fieldSize) || 0);
}

/** Says how well a fixed Q suits a number of tags that is already known. {@link checkQ} finds that number first. */
export function judgeQ(q: number, tags: number): QCheck {
  const readChance = chanceAt(q, tags);
  if (readChance >= LEAST_READ_CHANCE) return { q, tags, readChance, isHidingTags: false };
  const betterQ = Math.min(MAX_Q, Math.ceil(Math.log2(2 * tags)));
  const isEnough = chanceAt(betterQ, tags) >= LEAST_READ_CHANCE;
  return { q, tags, readChance, isHidingTags: true, ...(isEnough && { betterQ }) };
}

function chanceAt(q: number, tags: number): number {
  return (1 - 2 ** -q) ** Math.max(0, tags - 1);
}

async function ownQ(reader: Reader, signal: AbortSignal | undefined): Promise<number> {
  try {
    return await reader.get('q', { signal });
  } catch (error) {
    if (error instanceof ReaderError && error.code === 'unsupported') return USUAL_Q;
    throw error;
  }
}
