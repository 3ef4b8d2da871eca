// Checks that run inventories. None of them can change a tag's memory.
import type { Mask } from '@rxfid/codec';
import { found, unknown, type Finding } from './finding.js';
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
const NO_TAG_MATCHES: Mask = { bank: 'epc', bitAddress: 32, data: '00D0C70200D0C70200D0C702' };

/** Has target A in force, with which tags answer, for as long as `experiment` runs. */
async function withTargetA(session: DoctorSession, experiment: () => Promise<void>): Promise<void> {
  if (session.settings.target !== 'B') return experiment();
  await session.changing('target', () => session.reader.configure({ target: 'A' }).then(experiment));
}

const tagLines: Check = {
  settles: ['stopCharacter', 'stopLine', 'countRadix', 'countWrap', 'clock', 'antennaSuffix'],
  run: (session) =>
    withTargetA(session, async () => {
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

      // A reader that does not say whether it numbers antennas shows it on its lines.
      const wasNumbering = session.settings.antennaReporting ?? antennaSuffixOf(long).value !== 'none';
      const numbered = await session.trying(
        'antennaReporting',
        () => reader.configure({ antennaReporting: true }).then(() => session.sample(command, FIRST_READ)),
        () => reader.configure({ antennaReporting: wasNumbering }),
      );
      findings.clock = clockOf(long, numbered);
      findings.antennaSuffix = antennaSuffixOf(numbered);
    }),
};

const masks: Check = {
  settles: ['maskTargetEcho', 'emptyRound', 'slQuery'],
  async run(session) {
    const { findings, reader } = session;
    // Only the last mask has the last word, and only one that is not in use can be put back for certain.
    const spare = await reader.getMask(3);
    if (spare.active || spare.bits > 0) {
      findings.maskTargetEcho = findings.emptyRound = findings.slQuery = unknown('mask 3 is in use');
      return;
    }
    const roundsWith = async (mask: Mask): Promise<Sample> => {
      await reader.setMask(3, mask);
      return session.sample('T44');
    };
    const experiment = async (): Promise<void> => {
      await reader.setMask(3, { ...spare, target: 'session' });
      const isAsSent = (await reader.getMask(3)).target === 'session';
      findings.maskTargetEcho = found(
        isAsSent ? 'as-sent' : 'always-1',
        `target 0 came back as ${isAsSent ? 0 : 1}`,
      );

      await withTargetA(session, async () => {
        findings.emptyRound = emptyRoundOf(await roundsWith(NO_TAG_MATCHES));
        findings.slQuery = await slQueryOf(session, roundsWith);
      });
    };
    const restore = (): Promise<void> =>
      reader.setMask(
        3,
        findings.maskTargetEcho?.value === 'as-sent' ? spare : { ...spare, target: 'session' },
      );
    await session.trying('mask 3', experiment, restore);
  },
};

function emptyRoundOf({ frames, tagLines }: Sample): Finding<'emptyRound'> {
  if (frames.some(({ type }) => type === 'no-tag'))
    return found('notag', 'a round with no tag printed NOTAG');
  if (tagLines.length > 0) return unknown('tags answered in spite of a mask that none matches');
  return found('silent', 'a round with no tag printed nothing');
}

async function slQueryOf(
  session: DoctorSession,
  roundsWith: (mask: Mask) => Promise<Sample>,
): Promise<Finding<'slQuery'>> {
  const { selectType, selectLoops } = session.settings;
  if (selectType !== 0 || selectLoops === 0) return unknown('it takes select type 0 and masks that are sent');
  if ((await roundsWith({ ...NO_TAG_MATCHES, active: false })).tagLines.length === 0) return NO_TAG;
  const { tagLines } = await roundsWith({ ...NO_TAG_MATCHES, target: 'selected' });
  return tagLines.length > 0
    ? found('by-il', 'tags answered although a mask had cleared their SL flag')
    : found('by-masks', 'a mask that cleared the SL flag silenced the tags');
}

const t6Fields: Check = {
  settles: ['t6Fields'],
  run: (session) =>
    withTargetA(session, async () => {
      session.findings.t6Fields = t6FieldsOf(await session.sample('T6', FIRST_READ));
    }),
};

export const radioChecks = [tagLines, masks, t6Fields];
