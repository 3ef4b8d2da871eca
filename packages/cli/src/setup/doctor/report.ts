import type { Quirks } from '@rxfid/simulator';
import { columns } from '../../print.js';
import type { Examination } from './examine.js';
import type { Finding } from './finding.js';

/** The findings as data. `quirks` is what `createSimulator` takes to behave like this reader. */
export interface Report {
  readonly version: 1;
  readonly quirks: Partial<Quirks>;
  /** What the reader did, for each entry of `quirks`. */
  readonly evidence: Readonly<Record<string, string>>;
  /** Why not, for each switch that is not in `quirks`. */
  readonly undetermined: Readonly<Record<string, string>>;
  readonly warnings: readonly string[];
  readonly unrestored: readonly string[];
}

export function toReport({ findings, warnings, unrestored }: Examination): Report {
  const quirks: Record<string, string> = {};
  const evidence: Record<string, string> = {};
  const undetermined: Record<string, string> = {};
  for (const [name, finding] of Object.entries<Finding>(findings)) {
    if (finding.value === undefined) undetermined[name] = finding.reason;
    else [quirks[name], evidence[name]] = [finding.value, finding.seen];
  }
  return { version: 1, quirks, evidence, undetermined, warnings, unrestored };
}

/** The warnings come last, where a terminal leaves them in view. */
export function reportLines({ quirks, evidence, undetermined, warnings }: Report): string[] {
  return [
    "How this reader behaves, by the names of the simulator's switches",
    ...columns(Object.entries(quirks).map(([name, value]) => [name, value, evidence[name] ?? ''])),
    '',
    'Not determined, and why',
    ...columns(Object.entries(undetermined)),
    '',
    ...(warnings.length === 0
      ? ['Nothing is armed, and no setting that the reader reports hides tags.']
      : ['Warnings', ...warnings.map((warning) => `  ${warning}`)]),
  ];
}
