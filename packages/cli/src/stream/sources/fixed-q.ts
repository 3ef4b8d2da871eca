// The warning that a fixed Q is hiding tags.
import { checkQ } from '@rxfid/operators';
import { ReaderError, type Reader } from '@rxfid/reader';
import { whileWaiting } from '../../status-line.js';
import type { ScanFlags } from '../flags/stream-flags.js';
import type { Tally } from '../report/tally.js';
import { figure } from '../report/wording.js';

/** Mode T adapts its Q by itself, and so does a scan with neither `--q` nor `--mode`. */
export function hasFixedQ({ q, mode }: ScanFlags): boolean {
  return q !== 'auto' && mode !== 'T' && (q ?? mode) !== undefined;
}

/** Whether the scan had the empty rounds that a crowd leaves. Tags that collide in every slot look like no tags at all. */
export function mayHaveCollided({ reads, filtered, emptyRounds }: Tally): boolean {
  return emptyRounds > 0 || reads + filtered === 0;
}

/** Counts the tags with a short inventory that adapts, and gives a warning if the scan's Q hides them. */
export async function measuredWarning(
  reader: Reader,
  flags: ScanFlags,
  signal: AbortSignal,
): Promise<string[]> {
  const { prefix, mask: masks, antennas } = flags;
  try {
    const checking = checkQ(reader, {
      q: flags.q === 'auto' ? undefined : flags.q,
      prefix,
      masks,
      antennas,
      signal,
    });
    const { q, tags, isHidingTags, betterQ } = await whileWaiting(
      'Checking whether the fixed Q hides tags',
      checking,
    );
    if (!isHidingTags) return [];
    const alternative = betterQ === undefined ? '' : `, or give --q ${betterQ}`;
    return [
      `Warning: about ${figure(tags)} tags are in range, and a Q of ${q} hides most of them, as they collide. ${remedy(flags)}${alternative}.`,
    ];
  } catch (error) {
    // The scan is what was asked for, and it reports a reader that fails, or a stop.
    if (error instanceof ReaderError || signal.aborted) return [];
    throw error;
  }
}

/** What can be said without a check, which would switch the radio on again after a stop, or add a run to a capture. */
export function unmeasuredWarning({ reads, filtered, emptyRounds }: Tally, flags: ScanFlags): string[] {
  if (emptyRounds <= reads + filtered) return [];
  return [`Most rounds were empty. If many tags are in range, they collide at this Q. ${remedy(flags)}.`];
}

function remedy({ q, mode }: ScanFlags): string {
  if (mode !== undefined) return 'Leave out --mode' + (q === undefined ? '' : ' and --q');
  return 'Leave out --q';
}
