// Checks that run inventories. None of them can change a tag's memory.
import { failedAs } from '../error.js';
import { withTagsAnswering } from './crowd-checks.js';
import { undetermined } from './finding.js';
import type { Check, DoctorSession, Sample } from './doctor-session.js';
import {
  antennaSuffixOf,
  clockOf,
  NO_TAG,
  stopCharacterOf,
  stopLineFindings,
  t6FieldsOf,
} from './run-findings.js';

/** Enough to pass 256 by a number that reads differently in decimal and in hex. */
const LONG_RUN = { reads: 280, limitMs: 4000 };
const FIRST_READ = { reads: 1 };
/** Time for a second prompt to arrive. */
const SETTLE_MS = 300;

const tagLines: Check = {
  subject: 'tag lines and the stop line',
  settles: ['stopCharacter', 'stopLine', 'countRadix', 'countWrap', 'clock', 'antennaSuffix'],
  run: (session) =>
    withTagsAnswering(session, async () => {
      const { findings, reader } = session;
      // T2 ignores masks that hide tags, and T4 brings back tags that an earlier run has left quiet.
      const command = (await session.sample('T2', FIRST_READ)).tagLines.length > 0 ? 'T2' : 'T4';
      const long = await session.sample(command, LONG_RUN);
      await new Promise<void>((resolve) => reader.scheduler.schedule(resolve, SETTLE_MS));
      findings.stopCharacter = stopCharacterOf(session.wire());
      Object.assign(findings, stopLineFindings(long));
      if (long.tagLines.length === 0) {
        findings.clock = findings.antennaSuffix = findings.countRadix = findings.countWrap = NO_TAG;
        return;
      }

      const numbered = await numberedSample(session, command, long);
      findings.clock = clockOf(long, numbered ?? (await session.sample(command, FIRST_READ)));
      findings.antennaSuffix = numbered ? antennaSuffixOf(numbered) : undetermined('the reader refused RPE');
    }),
};

/** A run with antenna numbers on its lines, or nothing if the reader refuses to print them. */
async function numberedSample(
  session: DoctorSession,
  command: string,
  earlier: Sample,
): Promise<Sample | undefined> {
  const { reader } = session;
  // A reader that does not say whether it numbers antennas shows it on its lines.
  const wasNumbering = session.settings.antennaReporting ?? antennaSuffixOf(earlier).value !== 'none';
  let wasRefused = false;
  const experiment = async (): Promise<Sample | undefined> => {
    try {
      await reader.configure({ antennaReporting: true });
    } catch (error) {
      wasRefused = failedAs(error, 'rejected', 'unsupported');
      if (wasRefused) return undefined;
      throw error;
    }
    return session.sample(command, FIRST_READ);
  };
  return session.withRestore('antennaReporting', experiment, async () => {
    if (!wasRefused) await reader.configure({ antennaReporting: wasNumbering });
  });
}

const t6Fields: Check = {
  subject: 'T6',
  settles: ['t6Fields'],
  run: (session) =>
    withTagsAnswering(session, async () => {
      session.findings.t6Fields = t6FieldsOf(await session.sample('T6', FIRST_READ));
    }),
};

export const radioChecks = [tagLines, t6Fields];
