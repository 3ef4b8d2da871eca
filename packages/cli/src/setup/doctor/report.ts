import type { Diagnosis } from '@rxfid/diagnostics';
import { columns } from '../../print.js';

const SELECTIONS = {
  'target-b': 'Selecting one tag works with target B, so a tag that misses the Select stays silent.',
  'sl-flag': 'Selecting one tag works with the SL flag, and not with target B. Tag calls adapt to that.',
  'target-a': 'Selecting one tag works with target A only, so keep other tags still during a write.',
  unknown: 'Which way of selecting one tag works is not known: see maskTarget above.',
};

/** The warnings come last, where a terminal leaves them in view. */
export function reportLines({
  quirks,
  evidence,
  undetermined,
  tagSelection,
  warnings,
  cutShort,
}: Diagnosis): string[] {
  const allClear = cutShort
    ? 'The checks that ran found nothing armed, and nothing that hides tags.'
    : 'Nothing is armed, and no setting that the reader reports hides tags.';
  return [
    "How this reader behaves, by the names of the simulator's switches",
    ...columns(Object.entries(quirks).map(([name, value]) => [name, value, evidence[name] ?? ''])),
    '',
    'Not determined, and why',
    ...columns(Object.entries(undetermined)),
    '',
    SELECTIONS[tagSelection ?? 'unknown'],
    ...(warnings.length === 0 ? [allClear] : ['', 'Warnings', ...warnings.map((warning) => `  ${warning}`)]),
  ];
}
