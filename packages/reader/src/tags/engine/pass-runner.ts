import { commands, type Command } from '@rxfid/codec';
import { unwrap } from '../../error.js';
import { disarm } from '../../state/disarm.js';
import { applyUserSettings, mayBeNoise, withRetries } from '../../state/recover.js';
import { isResetSentinel, RESET_SENTINEL, SENTINEL_INDEX } from '../../state/reset-sentinel.js';
import type { CommandSender } from '../../state/command-sender.js';
import { ifSupportedWithRetries } from './inventory-settings.js';
import { switchTriggersOff, type SavedSettings } from './saved-settings.js';
import { INCOMPLETE_PASS, runPass, type PassResult } from './pass.js';
import { Refusal } from '../results.js';
import { masksFor, type TagIdentity } from '../target.js';
import { NO_PASSWORD, type Span } from './words.js';

const PASS_ATTEMPTS = 8;

export interface Pass {
  /** Which tags take part. With neither field, all do. */
  readonly identity: TagIdentity;
  /** The round has 2^q slots. */
  readonly q: number;
  /** Up to four. The results are `xrd0` to `xrd3`. */
  readonly reads?: readonly Span[];
  readonly password?: string;
  /** Default: one round, with descriptors. */
  readonly command?: 'T61' | 'T62' | 'T41';
}

/** Arms the descriptors of one change. */
export type Arm = (sender: CommandSender) => Promise<unknown>;

/** Runs single inventory passes for a tag operation, and sets the reader up again whenever it may have been reset. */
export class PassRunner {
  /** Whether a pass has been sent with something armed. */
  hasRunArmedPass = false;
  /** Goes up with each set-up. What was proved under an earlier one no longer counts. */
  epoch = 0;
  antenna: number | undefined;

  private revision: number | undefined;
  /** The last command for each setting, so that only differences are sent. */
  private readonly inForce = new Map<string, string>();

  constructor(
    private sender: CommandSender,
    readonly saved: SavedSettings,
  ) {}

  /** Runs a pass with nothing armed, again and again until one arrives whole. */
  async readPass(pass: Pass): Promise<PassResult> {
    for (let attempt = 1; attempt <= PASS_ATTEMPTS; attempt++) {
      try {
        if (!this.isSetUp) await this.setUp();
        await this.configure(pass);
        const passResult = (await this.isIntact()) && (await runPass(this.sender, pass.command ?? 'T61'));
        if (passResult && passResult.isWhole && this.isSetUp) return passResult;
      } catch (error) {
        if (attempt === PASS_ATTEMPTS) throw error;
        this.handleFailure(error);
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
  async armedPass(
    identity: TagIdentity,
    password: string,
    arm: Arm,
    provenEpoch: number,
  ): Promise<PassResult | undefined> {
    if (!this.isSetUp || this.epoch !== provenEpoch) return undefined;
    let passResult: PassResult | undefined;
    try {
      await this.configure({ identity, q: 0, password });
      await arm(this.sender);
      if (await this.isIntact()) {
        this.hasRunArmedPass = true;
        passResult = INCOMPLETE_PASS;
        passResult = await runPass(this.sender, 'T61');
      }
    } catch (error) {
      this.handleFailure(error);
    }
    await withRetries(() => disarm(this.sender));
    return passResult;
  }

  /** Tries commands whose form is assumed, while no pass can run. */
  async dryRun(work: Arm): Promise<void> {
    await this.setUp();
    await withRetries(() => work(this.sender));
  }

  /** Runs work that would harm the tag if it stopped half-way. An abort takes effect after it. */
  async withoutAbort<Value>(work: () => Promise<Value>): Promise<Value> {
    const { sender } = this;
    this.sender = sender.with({ allow: sender.options.allow });
    try {
      return await work();
    } finally {
      this.sender = sender;
    }
  }

  private get isSetUp(): boolean {
    return this.revision === this.sender.device.readerState.revision;
  }

  private handleFailure(error: unknown): void {
    if (!mayBeNoise(error)) throw error;
    this.revision = undefined;
  }

  private async setUp(): Promise<void> {
    const { sender } = this;
    const { readerState } = sender.device;
    this.epoch++;
    this.inForce.clear();
    // The sentinel is set first, so that it detects a reset during any later step.
    await this.put('sentinel', commands.setWriteDescriptor, {
      index: SENTINEL_INDEX,
      descriptor: RESET_SENTINEL,
    });
    await switchTriggersOff(sender);
    if (readerState.mayHaveReset) await withRetries(() => applyUserSettings(sender));
    // The values of the select type are not documented. Those of a reset are the ones under which masks work.
    await this.put('defaults', commands.resetInventory, undefined);
    await this.put('session', commands.session, 0);
    await this.put('target', commands.target, 'B');
    if (this.saved.reportsAntennas) await this.put('reporting', commands.setAntennaReporting, false);
    await withRetries(() => disarm(sender));
    this.revision = readerState.revision;
  }

  private async configure({ identity, q, reads = [], password = NO_PASSWORD }: Pass): Promise<void> {
    await this.selectAntenna();
    for (const [index, mask] of masksFor(identity).entries())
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
    await ifSupportedWithRetries(() => this.put('multiplexer', commands.setMultiplexer, sequence));
    await this.put('antenna', commands.setAntenna, antenna);
  }

  private async put<Params>(piece: string, command: Command<Params, unknown>, params: Params): Promise<void> {
    const request = unwrap(command.request(params));
    if (this.inForce.get(piece) === request.text) return;
    this.inForce.delete(piece);
    await withRetries(() => this.sender.send(request));
    this.inForce.set(piece, request.text);
  }

  /** Checks for a reset just before a pass. A reset after this check disarms the descriptors by itself. */
  private async isIntact(): Promise<boolean> {
    const sentinel = await this.sender.call(commands.getWriteDescriptor, SENTINEL_INDEX);
    if (!isResetSentinel(sentinel)) this.sender.device.readerState.suspectReset();
    await this.sender.channel.resync();
    return this.isSetUp;
  }
}
