import { commands, type Command } from '@rxfid/codec';
import { unwrap } from '../../error.js';
import { disarm } from '../../state/disarm.js';
import { applyUserSettings, mayBeNoise, persistently } from '../../state/recover.js';
import { isSeal, SEAL, SEAL_INDEX } from '../../state/reset-sentinel.js';
import type { Session } from '../../state/command-sender.js';
import { ifAtAll } from './inventory-settings.js';
import { switchTriggersOff, type Loan } from './saved-settings.js';
import { NOTHING_SURE, runPass, type Heard } from './pass.js';
import { Refusal } from '../results.js';
import { masksFor, type TagIdentity } from '../target.js';
import { NO_PASSWORD, type Span } from './words.js';

const PASS_ATTEMPTS = 8;

export interface Pass {
  /** Which tags take part. With neither field, all do. */
  readonly who: TagIdentity;
  /** The round has 2^q slots. */
  readonly q: number;
  /** Up to four. The results are `xrd0` to `xrd3`. */
  readonly reads?: readonly Span[];
  readonly password?: string;
  /** Default: one round, with descriptors. */
  readonly command?: 'T61' | 'T62' | 'T41';
}

/** Arms the descriptors of one change. */
export type Arm = (session: Session) => Promise<unknown>;

/** Runs single passes on a borrowed reader, and sets it up again whenever it may have been reset. */
export class Radio {
  /** Whether a pass has been sent with something armed. */
  hasFired = false;
  /** Goes up with each set-up. What was proved under an earlier one no longer counts. */
  epoch = 0;
  antenna: number | undefined;

  private revision: number | undefined;
  /** The last command for each piece of the set-up, so that only differences are sent. */
  private readonly inForce = new Map<string, string>();

  constructor(
    private session: Session,
    readonly loan: Loan,
  ) {}

  /** Runs a pass with nothing armed, again and again until one arrives whole. */
  async look(pass: Pass): Promise<Heard> {
    for (let attempt = 1; attempt <= PASS_ATTEMPTS; attempt++) {
      try {
        if (!this.isSetUp) await this.setUp();
        await this.configure(pass);
        const heard = (await this.isIntact()) && (await runPass(this.session, pass.command ?? 'T61'));
        if (heard && heard.isWhole && this.isSetUp) return heard;
      } catch (error) {
        if (attempt === PASS_ATTEMPTS) throw error;
        this.survive(error);
      }
    }
    throw new Refusal(
      'unknown',
      `${PASS_ATTEMPTS} passes in a row arrived damaged. Check the reader's cable.`,
    );
  }

  /**
   * Runs one armed round of one slot, so that two tags that both answer collide and at most one is touched. It sends no
   * pass, and gives nothing, if the set-up may have changed since `provenEpoch`.
   */
  async fire(who: TagIdentity, password: string, arm: Arm, provenEpoch: number): Promise<Heard | undefined> {
    if (!this.isSetUp || this.epoch !== provenEpoch) return undefined;
    let heard: Heard | undefined;
    try {
      await this.configure({ who, q: 0, password });
      await arm(this.session);
      if (await this.isIntact()) {
        this.hasFired = true;
        heard = NOTHING_SURE;
        heard = await runPass(this.session, 'T61');
      }
    } catch (error) {
      this.survive(error);
    }
    await persistently(() => disarm(this.session));
    return heard;
  }

  /** Tries commands whose form is assumed, while no pass can run. */
  async rehearse(work: Arm): Promise<void> {
    await this.setUp();
    await persistently(() => work(this.session));
  }

  /** Runs work that would harm the tag if it stopped half-way. An abort takes effect after it. */
  async withoutAbort<Value>(work: () => Promise<Value>): Promise<Value> {
    const { session } = this;
    this.session = session.with({ allow: session.options.allow });
    try {
      return await work();
    } finally {
      this.session = session;
    }
  }

  private get isSetUp(): boolean {
    return this.revision === this.session.host.knowledge.revision;
  }

  private survive(error: unknown): void {
    if (!mayBeNoise(error)) throw error;
    this.revision = undefined;
  }

  private async setUp(): Promise<void> {
    const { session } = this;
    const { knowledge } = session.host;
    this.epoch++;
    this.inForce.clear();
    // The seal comes first, so that it vouches for all that follows.
    await this.put('seal', commands.setWriteDescriptor, { index: SEAL_INDEX, descriptor: SEAL });
    await switchTriggersOff(session);
    if (knowledge.mayHaveReset) await persistently(() => applyUserSettings(session));
    // The values of the select type are not documented. Those of a reset are the ones under which masks work.
    await this.put('defaults', commands.resetInventory, undefined);
    await this.put('session', commands.session, 0);
    await this.put('target', commands.target, 'B');
    if (this.loan.reportsAntennas) await this.put('reporting', commands.setAntennaReporting, false);
    await persistently(() => disarm(session));
    this.revision = knowledge.revision;
  }

  private async configure({ who, q, reads = [], password = NO_PASSWORD }: Pass): Promise<void> {
    await this.selectAntenna();
    for (const [index, mask] of masksFor(who).entries())
      await this.put(`mask ${index}`, commands.setMask, { index, mask });
    await this.put('q', commands.q, q);
    for (const index of [0, 1, 2, 3]) {
      const descriptor = reads[index];
      if (descriptor) await this.put(`read ${index}`, commands.setReadDescriptor, { index, descriptor });
      else await this.put(`read ${index}`, commands.switchReadDescriptor, { index, active: false });
    }
    if (password === NO_PASSWORD) await this.put('password', commands.resetAccessPassword, undefined);
    else await this.put('password', commands.setAccessPassword, password);
  }

  private async selectAntenna(): Promise<void> {
    const { antenna } = this;
    if (antenna === undefined) return;
    // That choosing an antenna stops the multiplexer is only assumed. A sequence of one is documented.
    const sequence = { mode: 'sequence', antennas: [antenna], passes: 1 } as const;
    await ifAtAll(() => this.put('multiplexer', commands.setMultiplexer, sequence));
    await this.put('antenna', commands.setAntenna, antenna);
  }

  private async put<Params>(piece: string, command: Command<Params, unknown>, params: Params): Promise<void> {
    const request = unwrap(command.request(params));
    if (this.inForce.get(piece) === request.text) return;
    this.inForce.delete(piece);
    await persistently(() => this.session.send(request));
    this.inForce.set(piece, request.text);
  }

  /** The last thing before a pass. A reset before this shows here, and one after it disarms the descriptors. */
  private async isIntact(): Promise<boolean> {
    const seal = await this.session.call(commands.getWriteDescriptor, SEAL_INDEX);
    if (!isSeal(seal)) this.session.host.knowledge.suspectReset();
    await this.session.channel.getInStep();
    return this.isSetUp;
  }
}
