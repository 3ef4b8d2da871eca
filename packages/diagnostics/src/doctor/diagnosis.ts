import type { SelectionMethod } from '@rxfid/reader';
import type { Quirks } from '@rxfid/simulator';
import type { Finding, Findings } from './finding.js';

/** What the doctor learnt of a reader. It is plain data, which `JSON.stringify` keeps whole. */
export interface Diagnosis {
  /** The version of this format. */
  readonly version: 1;
  /** How the reader behaves where its manual is silent. `createSimulator({ quirks })` then behaves the same. */
  readonly quirks: Partial<Quirks>;
  /** What the reader did, for each entry of `quirks`. */
  readonly evidence: Readonly<Record<string, string>>;
  /** Why not, for each of the simulator's switches that is not in `quirks`. */
  readonly undetermined: Readonly<Record<string, string>>;
  /** What is armed, and what may hide tags, each with its remedy. */
  readonly warnings: readonly string[];
  /** The settings that differ from what they were, or that could not be checked. */
  readonly unrestored: readonly string[];
  /**
   * The way of selecting one tag that works on this reader, if that could be tried. `reader.checkSelection()` gives the
   * same answer, but as a tag call it also switches triggers off and clears the access password.
   */
  readonly tagSelection?: SelectionMethod;
  /** Why the checks ended early, if they did. */
  readonly cutShort?: 'stopped' | 'link-lost';
}

type FindingFields = Pick<Diagnosis, 'quirks' | 'evidence' | 'undetermined' | 'tagSelection'>;

export function describeFindings(findings: Findings): FindingFields {
  const quirks: Record<string, string> = {};
  const evidence: Record<string, string> = {};
  const undetermined: Record<string, string> = {};
  for (const [name, finding] of Object.entries<Finding>(findings)) {
    if (finding.value === undefined) undetermined[name] = finding.reason;
    else [quirks[name], evidence[name]] = [finding.value, finding.seen];
  }
  const maskTarget = findings.maskTarget?.value;
  const tagSelection = maskTarget && (maskTarget === 'as-sent' ? 'target-b' : 'sl-flag');
  return { quirks, evidence, undetermined, ...(tagSelection && { tagSelection }) };
}
