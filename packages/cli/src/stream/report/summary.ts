import { MAX_COUNTED_TAGS, type Tally } from './tally.js';
import { counted, figure, timeSpan } from './wording.js';

const CROWD = 30;

/** A headline, and a line for each thing that was lost or left out. */
export function summaryLines(tally: Tally): string[] {
  const details: [count: number, line: string][] = [
    [tally.filtered, `${counted(tally.filtered, 'read')} filtered out`],
    [tally.emptyRounds, counted(tally.emptyRounds, 'empty round')],
    [tally.discarded, `${counted(tally.discarded, 'line')} discarded`],
    [tally.missing, `${counted(tally.missing, 'read')} that the reader counted never arrived`],
    [tally.surplus, `${counted(tally.surplus, 'read')} more than the reader counted`],
    [tally.cutRuns, `${counted(tally.cutRuns, 'run')} cut off before the reader gave its count`],
    [tally.reconnects, counted(tally.reconnects, 'reconnect')],
    [tally.evicted, `${counted(tally.evicted, 'tag')} given up early at --max-tags`],
  ];
  for (const [cause, { count, ms }] of tally.gaps) {
    details.push([count, `${counted(count, 'gap')}, ${timeSpan(ms)} in all: ${cause}`]);
  }
  return [
    headline(tally),
    ...crowdLines(tally),
    ...details.filter(([count]) => count > 0).map(([, line]) => `  ${line}`),
  ];
}

/** In a crowd, the time of the last new tag shows whether the scan was long enough. */
function crowdLines({ tagCount, startTime = 0, lastNewTagTime = 0, lastTime, runs }: Tally): string[] {
  const afterMs = lastNewTagTime - startTime;
  if (tagCount < CROWD || tagCount > MAX_COUNTED_TAGS || afterMs <= 0 || runs > 1) return [];
  const isStillGrowing = lastTime - lastNewTagTime < afterMs / 4;
  return [
    `  The last new tag came after ${timeSpan(afterMs)}${isStillGrowing ? ', so there may be more' : ''}`,
  ];
}

function headline({ reads, tags, runs, durationMs }: Tally): string {
  const inRuns = runs > 1 ? ` over ${counted(runs, 'run')}` : '';
  const rate = reads > 0 && durationMs >= 500 ? `, ${figure((reads * 1000) / durationMs)} a second` : '';
  const inTime = durationMs > 0 ? ` in ${timeSpan(durationMs)}` : '';
  return `${counted(reads, 'read')} of ${tags}${inTime}${inRuns}${rate}.`;
}
