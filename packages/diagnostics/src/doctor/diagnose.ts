import { latin1 } from '@rxfid/codec/internal';
import { connect, type ConnectOptions } from '@rxfid/reader';
import type { CaptureRecord, Transport } from '@rxfid/transport';
import { findArmed } from '../armed.js';
import { changedSettings } from '../changed-settings.js';
import { failedAs } from '../error.js';
import { census, slotCollision } from './crowd-checks.js';
import { describeFindings, type Diagnosis } from './diagnosis.js';
import { DoctorSession, type Check } from './doctor-session.js';
import { NEVER_TRIED, undetermined, type Finding, type Findings } from './finding.js';
import { formChecks } from './form-checks.js';
import { maskChecks } from './mask-checks.js';
import { radioChecks } from './radio-checks.js';
import { replyChecks } from './reply-checks.js';
import { settingChecks } from './setting-checks.js';
import { accessWarnings, maskWarnings, settingWarnings } from './warnings.js';

/** Options of {@link diagnose}. The rest are those of `connect()`. A lost link is never reconnected. */
export interface DiagnoseOptions extends Omit<ConnectOptions, 'reconnect' | 'signal'> {
  /** Ends the checks early. The settings are still put back, and the result holds what was learnt until then. */
  readonly signal?: AbortSignal;
  /** Is told what each check looks at as it starts, such as `masks`. */
  readonly onCheck?: (subject: string) => void;
}

const CHECKS = [
  ...replyChecks,
  ...settingChecks,
  census,
  ...radioChecks,
  ...maskChecks,
  slotCollision,
  ...formChecks,
];
/** More than the longest run prints, and all that any check looks back on. */
const WIRE_KEPT = 256 * 1024;

/**
 * Finds out how a reader behaves where its manual is silent, and what may hide tags. It connects, tries what can be tried
 * safely, puts the settings back and closes. No tag is changed. A write, lock or kill descriptor that is found armed is
 * switched off, and stays off.
 *
 * It rejects only if it cannot connect, or if `onCheck` throws. A check that fails is listed in `undetermined`.
 *
 * @example
 * ```ts
 * import { diagnose } from '@rxfid/diagnostics';
 * import { serial } from '@rxfid/transport/node';
 *
 * const { warnings, quirks } = await diagnose(serial('/dev/ttyACM0'));
 * console.log(warnings, quirks);
 * ```
 */
export async function diagnose(transport: Transport, options: DiagnoseOptions = {}): Promise<Diagnosis> {
  const { onCheck, ...connectOptions } = options;
  let wire = '';
  const trace = (record: CaptureRecord): void => {
    options.trace?.(record);
    if (record.type === 'note') return;
    const text = latin1(record.bytes);
    wire = (wire + (record.type === 'sent' ? `«${text}»` : text)).slice(-WIRE_KEPT);
  };
  const reader = await connect(transport, { ...connectOptions, trace, reconnect: false });
  try {
    const session = new DoctorSession(reader, options.signal ?? new AbortController().signal, () => wire);
    return await new Examination(session, onCheck).run();
  } finally {
    await reader.close();
  }
}

class Examination {
  private isLinkLost = false;

  constructor(
    private readonly session: DoctorSession,
    private readonly onCheck: DiagnoseOptions['onCheck'],
  ) {
    session.reader.link.subscribe((link) => (this.isLinkLost ||= link.state === 'closed'));
  }

  async run(): Promise<Diagnosis> {
    const { session } = this;
    const { reader, findings, warnings } = session;
    await this.addWarnings('what is armed', () => this.disarm());
    await this.addWarnings('the masks', () => maskWarnings(reader));
    await this.addWarnings('the access password', () => accessWarnings(reader));
    await this.addWarnings('the settings', async () =>
      settingWarnings((session.settings = await reader.snapshot())),
    );

    for (const check of CHECKS) await this.runCheck(check);
    const { cutShort } = this;
    return {
      version: 1,
      ...describeFindings({ ...findings, ...NEVER_TRIED }),
      warnings,
      unrestored: [...new Set(await this.unrestored())],
      ...(cutShort && { cutShort }),
    };
  }

  private get cutShort(): Diagnosis['cutShort'] {
    if (this.isLinkLost) return 'link-lost';
    return this.session.signal.aborted ? 'stopped' : undefined;
  }

  /** An inventory with descriptors would switch them off anyway. Arming one again could change tags, so they stay off. */
  private async disarm(): Promise<string[]> {
    const armed = await findArmed(this.session.reader);
    if (armed.length === 0) return [];
    const names = new Intl.ListFormat('en-GB').format(armed.map(({ name }) => name));
    this.session.warnings.push(`Found armed, to change every tag that answers: ${names}.`);
    await this.session.reader.disarm();
    return [
      `Switched off ${names}. If that comes back after a reset, the start-up macro does it: NMC erases it.`,
    ];
  }

  private async addWarnings(subject: string, find: () => Promise<string[]>): Promise<void> {
    const { warnings } = this.session;
    this.onCheck?.(subject);
    try {
      warnings.push(...(await find()));
    } catch (error) {
      if (!this.isLinkLost) warnings.push(`Cannot check ${subject}. ${(error as Error).message}`);
    }
  }

  /** A reader that surprises one check is what the doctor is for, so the others still run. */
  private async runCheck(check: Check): Promise<void> {
    let failure = '';
    if (this.cutShort === undefined) {
      this.onCheck?.(check.subject);
      await check.run(this.session).catch((error: Error) => (failure = `the check failed: ${error.message}`));
    }
    const reason = { stopped: 'the doctor was stopped', 'link-lost': 'the link was lost', none: failure };
    const findings: Partial<Record<keyof Findings, Finding>> = this.session.findings;
    for (const name of check.settles) findings[name] ??= undetermined(reason[this.cutShort ?? 'none']);
  }

  /**
   * What the reader reports at the end has the last word. A reader that refuses a setting also refuses the command that
   * puts it back, and has not changed.
   */
  private async unrestored(): Promise<string[]> {
    const { reader, settings, unrestored } = this.session;
    if (Object.keys(settings).length === 0) return unrestored;
    try {
      const changed = changedSettings(settings, await reader.snapshot());
      return [...unrestored.filter((name) => !(name in settings)), ...changed];
    } catch (error) {
      if (failedAs(error, 'disconnected', 'closed')) return unrestored;
      return [...unrestored, 'the settings, which could not be read again'];
    }
  }
}
