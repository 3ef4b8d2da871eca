import type { Profile } from '@rxfid/codec';
import { latin1 } from '@rxfid/codec/internal';
import { connect, type ConnectOptions } from '@rxfid/reader';
import type { CaptureRecord, Transport } from '@rxfid/transport';
import { isDeepStrictEqual } from 'node:util';
import { closeReader } from '../../close-reader.js';
import { findArmed, namesOf } from '../armed.js';
import { failedAs } from '../../interruption.js';
import { NEVER_TRIED, unknown, type Finding, type Findings } from './finding.js';
import { formChecks } from './form-checks.js';
import { DoctorSession, type Check } from './doctor-session.js';
import { radioChecks } from './radio-checks.js';
import { replyChecks } from './reply-checks.js';
import { settingChecks } from './setting-checks.js';
import { accessWarnings, maskWarnings, settingWarnings } from './warnings.js';

export interface Examination {
  readonly findings: Findings;
  readonly warnings: readonly string[];
  /** The settings that differ from what they were, or could not be seen not to. */
  readonly unrestored: readonly string[];
  /** Why the checks ended early. */
  readonly cutShort?: 'stopped' | 'link-lost';
}

const CHECKS = [...replyChecks, ...settingChecks, ...radioChecks, ...formChecks];
/** More than the longest run prints, and all that any check looks back on. */
const WIRE_KEPT = 256 * 1024;

/** Tries what can be tried safely on a reader, and leaves it as it was, except that nothing stays armed. */
export async function examine(transport: Transport, options: ConnectOptions): Promise<Examination> {
  let wire = '';
  const trace = (record: CaptureRecord): void => {
    if (record.type === 'note') return;
    const text = latin1(record.bytes);
    wire = (wire + (record.type === 'sent' ? `«${text}»` : text)).slice(-WIRE_KEPT);
  };
  const reader = await connect(transport, { ...options, trace, reconnect: false });
  try {
    return await new Visit(
      new DoctorSession(reader, options.signal ?? new AbortController().signal, () => wire),
    ).make();
  } finally {
    await closeReader(reader);
  }
}

class Visit {
  private readonly warnings: string[] = [];
  private isLinkLost = false;

  constructor(private readonly session: DoctorSession) {
    session.reader.link.subscribe((link) => (this.isLinkLost ||= link.state === 'closed'));
  }

  async make(): Promise<Examination> {
    const { session, warnings } = this;
    const { reader, findings } = session;
    await this.look('what is armed', () => this.disarm());
    await this.look('the masks', () => maskWarnings(reader));
    await this.look('the access password', () => accessWarnings(reader));
    await this.look('the settings', async () =>
      settingWarnings((session.settings = await reader.snapshot())),
    );

    for (const check of CHECKS) await this.run(check);
    const cutShort = this.cutShort;
    const unrestored = new Set([...session.unrestored, ...(await this.changedSettings())]);
    return { findings: { ...findings, ...NEVER_TRIED }, warnings, unrestored: [...unrestored], cutShort };
  }

  private get cutShort(): Examination['cutShort'] {
    if (this.isLinkLost) return 'link-lost';
    return this.session.signal.aborted ? 'stopped' : undefined;
  }

  /** An inventory with descriptors would switch them off anyway. Arming one again could change tags, so they stay off. */
  private async disarm(): Promise<string[]> {
    const armed = await findArmed(this.session.reader);
    if (armed.length === 0) return [];
    this.warnings.push(`Found armed, to change every tag that answers: ${namesOf(armed)}.`);
    await this.session.reader.disarm();
    return [
      `Switched off ${namesOf(armed)}. If that comes back after a reset, the start-up macro does it: NMC erases it.`,
    ];
  }

  private async look(what: string, find: () => Promise<string[]>): Promise<void> {
    try {
      const warnings = await find();
      this.warnings.push(...warnings);
    } catch (error) {
      if (!this.isLinkLost) this.warnings.push(`Cannot check ${what}. ${(error as Error).message}`);
    }
  }

  /** A reader that surprises one check is what the doctor is for, so the others still run. */
  private async run(check: Check): Promise<void> {
    let failure = '';
    try {
      if (this.cutShort === undefined) await check.run(this.session);
    } catch (error) {
      failure = `the check failed: ${(error as Error).message}`;
    }
    const reason = { stopped: 'the doctor was stopped', 'link-lost': 'the link was lost', none: failure };
    const findings: Partial<Record<keyof Findings, Finding>> = this.session.findings;
    for (const name of check.settles) findings[name] ??= unknown(reason[this.cutShort ?? 'none']);
  }

  private async changedSettings(): Promise<string[]> {
    const { reader, settings } = this.session;
    const names = Object.keys(settings) as (keyof Profile)[];
    if (names.length === 0) return [];
    try {
      const after = await reader.snapshot();
      return names.filter((name) => !isDeepStrictEqual(after[name], settings[name]));
    } catch (error) {
      return failedAs(error, 'disconnected', 'closed') ? [] : ['the settings, which could not be read again'];
    }
  }
}
