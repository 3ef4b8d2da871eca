// How the lock and kill descriptors take their values. Nothing is armed: each probe both starts and ends with 0.
import { found, undetermined, type Finding } from './finding.js';
import type { Check, DoctorSession } from './doctor-session.js';

interface Descriptor {
  readonly command: 'KL' | 'KK';
  readonly name: string;
  /** Two values, so that one differs from what the reader has. As lock bits, their mask is empty. */
  readonly probes: readonly [string, string];
}

const LOCK: Descriptor = { command: 'KL', name: 'the lock bits', probes: ['00280', '00140'] };
const KILL: Descriptor = { command: 'KK', name: 'the kill password', probes: ['00000280', '00000140'] };

async function formOf(
  session: DoctorSession,
  { command, name, probes }: Descriptor,
): Promise<Finding<'lockForm'>> {
  const valueNow = async (): Promise<string | undefined> => {
    const { fields } = await session.ask(command);
    const values = [...fields].filter(([key]) => key !== 'ACCESSPASSWORD').map(([, value]) => value);
    return values.find((value) => value.length === probes[0].length && /^[0-9A-F]+$/.test(value));
  };
  const shifted = (value: string): string => `0${value.slice(0, -1)}`;
  const before = await valueNow();
  if (before === undefined)
    return undetermined(`the reader does not report ${name}, which could not be put back`);
  const probe = before === probes[0] || before === shifted(probes[0]) ? probes[1] : probes[0];
  const form = `${command}0<value>`;

  const experiment = async (): Promise<Finding<'lockForm'>> => {
    const { outcome } = await session.ask(`${command}0${probe}`);
    const after = await valueNow();
    if (after === probe) return found('understood', `${form} set the value`);
    if (after === shifted(probe)) return found('active-last', `${form} took its last digit as the switch`);
    if (after !== before) return undetermined(`${form} set some other value`);
    if (outcome !== 'answered') return found('rejected', `${form} was refused`);
    const refusal = session.findings.badParameter?.value;
    return refusal === 'error' || refusal === 'unknown'
      ? found('value-ignored', `${form} was answered, and changed nothing`)
      : undetermined(`${form} changed nothing, which is also how this reader may refuse a command`);
  };
  const restore = async (): Promise<void> => {
    const now = await valueNow();
    if (now === probe) await session.ask(`${command}0${before}`);
    // This reader has shown that it takes the last digit as the switch, which the guard cannot know.
    if (now === shifted(probe)) await session.ask(`${command}${before}0`, ['arm']);
    await session.ask(`${command}0`);
    const isActive = (await session.ask(command)).fields.get('ACTIVE') === '1';
    if (isActive || (await valueNow()) !== before) throw new Error(`${name} differ`);
  };
  return session.withRestore(name, experiment, restore);
}

const lockForm: Check = {
  subject: 'the lock descriptor',
  settles: ['lockForm'],
  async run(session) {
    session.findings.lockForm = await formOf(session, LOCK);
  },
};

const killForm: Check = {
  subject: 'the kill descriptor',
  settles: ['killForm'],
  async run(session) {
    const hasKill = session.findings.killCommand?.value === 'present';
    session.findings.killForm = hasKill
      ? await formOf(session, KILL)
      : undetermined('KK is no kill descriptor here');
  },
};

export const formChecks = [lockForm, killForm];
