import { GAP_CAUSES, type Tally } from './tally.js';
import { counted, figure, timeSpan } from './wording.js';

/** The closing account: a headline, and a line for each thing that was lost or left out. */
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
  for (const [reason, { count, ms }] of tally.gaps) {
    details.push([count, `${counted(count, 'gap')}, ${timeSpan(ms)} in all: ${GAP_CAUSES[reason]}`]);
  }
  return [headline(tally), ...details.filter(([count]) => count > 0).map(([, line]) => `  ${line}`)];
}

/** Tags that collide in every slot leave a round as empty as no tags do. Each round that is not empty has a read. */
export function crowdHint({ reads, filtered, emptyRounds }: Tally): string[] {
  const heard = reads + filtered;
  if (heard === 0 || emptyRounds <= heard) return [];
  return ['Most rounds were empty. If many tags are in range, they collide: try a higher --q, or --mode T.'];
}

function headline({ reads, tags, runs, durationMs }: Tally): string {
  const inRuns = runs > 1 ? ` over ${counted(runs, 'run')}` : '';
  const rate = reads > 0 && durationMs >= 500 ? `, ${figure((reads * 1000) / durationMs)} a second` : '';
  const inTime = durationMs > 0 ? ` in ${timeSpan(durationMs)}` : '';
  return `${counted(reads, 'read')} of ${tags}${inTime}${inRuns}${rate}.`;
}
