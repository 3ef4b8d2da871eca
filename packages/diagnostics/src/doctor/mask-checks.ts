// Checks that run inventories under a mask of their own. None of them can change a tag's memory.
import type { Mask } from '@rxfid/codec';
import { withTagsAnswering } from './crowd-checks.js';
import type { Check, DoctorSession, Sample } from './doctor-session.js';
import { found, undetermined, type Finding } from './finding.js';
import { NO_TAG, stopOf } from './run-findings.js';

/** Only the last mask has the last word. */
const LAST_MASK = 3;
const NO_TAG_MATCHES: Mask = { bank: 'epc', bitAddress: 32, data: '00D0C70200D0C70200D0C702' };
const EVERY_TAG: Mask = { bank: 'epc', bitAddress: 32, data: '' };
const SETTLED = ['maskTargetEcho', 'emptyRound', 'roundCountRadix', 'maskTarget', 'slQuery'] as const;

const masks: Check = {
  subject: 'masks',
  settles: SETTLED,
  async run(session) {
    const { findings, reader } = session;
    // Only a mask that is not in use can be put back for certain.
    const spare = await reader.getMask(LAST_MASK);
    if (spare.active || spare.bits > 0) {
      for (const name of SETTLED) findings[name] = undetermined('mask 3 is in use');
      return;
    }
    const experiment = async (): Promise<void> => {
      await reader.setMask(LAST_MASK, { ...spare, target: 'session' });
      const isAsSent = (await reader.getMask(LAST_MASK)).target === 'session';
      findings.maskTargetEcho = found(
        isAsSent ? 'as-sent' : 'always-1',
        `target 0 came back as ${isAsSent ? 0 : 1}`,
      );

      await withTagsAnswering(session, async () => {
        const silenced = await roundsWith(session, NO_TAG_MATCHES);
        findings.emptyRound = emptyRoundOf(silenced);
        if (silenced.tagLines.length > 0) {
          for (const name of SETTLED) findings[name] ??= MASKS_IGNORED;
          return;
        }
        findings.roundCountRadix = await roundCountRadixOf(session, silenced);
        findings.maskTarget = await maskTargetOf(session);
        findings.slQuery = await slQueryOf(session);
      });
    };
    const restore = async (): Promise<void> => {
      if (JSON.stringify(await reader.getMask(LAST_MASK)) === JSON.stringify(spare)) return;
      const isEchoTrue = findings.maskTargetEcho?.value === 'as-sent';
      await reader.setMask(LAST_MASK, isEchoTrue ? spare : { ...spare, target: 'session' });
    };
    await session.withRestore('mask 3', experiment, restore);
  },
};

const MASKS_IGNORED = undetermined('tags answered in spite of a mask that none matches');

async function roundsWith(session: DoctorSession, mask: Mask): Promise<Sample> {
  await session.reader.setMask(LAST_MASK, mask);
  return session.sample('T44', { reads: 1 });
}

async function isAnyTagRead(session: DoctorSession, mask: Mask): Promise<boolean> {
  return (await roundsWith(session, mask)).tagLines.length > 0;
}

function emptyRoundOf({ frames, tagLines }: Sample): Finding<'emptyRound'> {
  if (frames.some(({ type }) => type === 'no-tag'))
    return found('notag', 'a round with no tag printed NOTAG');
  return tagLines.length > 0 ? MASKS_IGNORED : found('silent', 'a round with no tag printed nothing');
}

/** `four` is a run of four empty rounds. Those of `T410` are counted by their NOTAG lines, or else by their time. */
async function roundCountRadixOf(session: DoctorSession, four: Sample): Promise<Finding<'roundCountRadix'>> {
  const ten = await session.sample('T410', { limitMs: 2000 });
  if (four.wasStopped || ten.wasStopped) return undetermined('the rounds took too long');
  const emptyRounds = ten.frames.filter(({ type }) => type === 'no-tag').length;
  const rounds = emptyRounds || (4 * (stopOf(ten)?.durationMs ?? NaN)) / (stopOf(four)?.durationMs ?? NaN);
  const seen = `T410 ran ${emptyRounds ? '' : 'for as long as '}${Math.round(rounds)} rounds`;
  if (Math.abs(rounds - 16) < 2) return found('hex', seen);
  return Math.abs(rounds - 10) < 1 ? found('decimal', seen) : undetermined(seen);
}

/** Sends every tag to state B and asks for B. If masks always act on SL, that mask shuts every tag out instead. */
async function maskTargetOf(session: DoctorSession): Promise<Finding<'maskTarget'>> {
  if (!(await isAnyTagRead(session, EVERY_TAG))) return NO_TAG;
  const answeredInB = await session.withSettings({ target: 'B' }, () =>
    isAnyTagRead(session, { ...EVERY_TAG, action: 'all-but' }),
  );
  if (answeredInB === undefined)
    return undetermined('the reader does not report its target, so it could not be put back');
  // This brings the tags back to A, and shows that they have not left.
  if (!(await isAnyTagRead(session, EVERY_TAG))) return NO_TAG;
  return answeredInB
    ? found('as-sent', 'tags that a mask had sent to B answered target B')
    : found('always-sl', 'tags that a mask had sent to B did not answer target B');
}

async function slQueryOf(session: DoctorSession): Promise<Finding<'slQuery'>> {
  const { selectType, selectLoops } = session.settings;
  if (selectType !== 0 || selectLoops === 0)
    return undetermined('it takes select type 0 and masks that are sent');
  if (!(await isAnyTagRead(session, { ...EVERY_TAG, active: false }))) return NO_TAG;
  if (session.findings.maskTarget?.value !== 'as-sent')
    return undetermined('it takes masks that can leave SL alone');
  return (await isAnyTagRead(session, { ...NO_TAG_MATCHES, target: 'selected' }))
    ? found('by-il', 'tags answered although a mask had cleared their SL flag')
    : found('by-masks', 'a mask that cleared the SL flag silenced the tags');
}

export const maskChecks = [masks];
