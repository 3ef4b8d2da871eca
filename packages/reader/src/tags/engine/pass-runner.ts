import type { Channel } from '../../connection/channel.js';
import { monotonicNow } from '../../scheduler.js';
import type { CommandSender } from '../../state/command-sender.js';
import { mayBeNoise } from '../../state/recover.js';
import { checkResetSentinel } from '../../state/reset-sentinel.js';
import { Refusal } from '../refusal.js';
import type { SelectionMethod } from '../results.js';
import { PassSettings } from './pass-settings.js';
import { INCOMPLETE_PASS, runPass, type Change, type Pass, type PassResult } from './pass.js';
import type { SavedSettings } from './saved-settings.js';

const PASS_ATTEMPTS = 8;

/** The method that was seen to work on each connection. After a reconnect, another reader may be on the port. */
const workingMethods = new WeakMap<Channel, SelectionMethod>();

/** Runs single inventory passes for tag calls, and sets the reader up again whenever it may have been reset. */
export class PassRunner {
  private readonly settings: PassSettings;
  private antenna: number | undefined;
  private revision: number | undefined;
  private setUps = 0;
  private armedPasses = 0;

  constructor(
    private sender: CommandSender,
    private readonly saved: SavedSettings,
  ) {
    this.settings = new PassSettings(saved);
  }

  /** Goes up with each set-up. What was proved under an earlier one no longer counts. */
  get epoch(): number {
    return this.setUps;
  }

  /** How many passes have been sent with something armed. */
  get armedPassCount(): number {
    return this.armedPasses;
  }

  get nowMs(): number {
    return monotonicNow(this.sender.device.scheduler);
  }

  get workingMethod(): SelectionMethod | undefined {
    return workingMethods.get(this.sender.channel);
  }

  /** The way of selecting that passes use. It is the safest until another is seen to be needed. */
  get method(): SelectionMethod {
    return this.workingMethod ?? 'target-b';
  }

  markWorking(method: SelectionMethod): void {
    workingMethods.set(this.sender.channel, method);
  }

  /** The antennas to look on. `undefined` stands for the reader's own choice. */
  antennasFor(named: number | undefined): readonly (number | undefined)[] {
    const { multiplexedAntennas } = this.saved;
    return named === undefined && multiplexedAntennas.length > 0 ? multiplexedAntennas : [named];
  }

  useAntenna(antenna: number | undefined): void {
    this.antenna = antenna;
  }

  /** Runs a pass with nothing armed, again and again until one arrives whole. */
  async readPass(pass: Pass): Promise<PassResult> {
    for (let attempt = 1; attempt <= PASS_ATTEMPTS; attempt++) {
      try {
        if (!this.isSetUp) await this.setUp();
        await this.apply(pass);
        const mayRun = pass.skipsResetCheck === true || (await this.isIntact());
        const passResult = mayRun && (await runPass(this.sender, pass.command, pass.maxTags));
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
   * Runs one armed round of one slot, so that at most one tag is touched. It sends no pass, and gives nothing, if the set-up
   * may have changed since `provenEpoch`. The descriptors stay armed until the next pass is prepared, or {@link disarm}.
   */
  async armedPass(
    pass: Pick<Pass, 'identity' | 'password' | 'reads'>,
    change: Change,
    provenEpoch: number,
  ): Promise<PassResult | undefined> {
    if (!this.isSetUp || this.epoch !== provenEpoch) return undefined;
    let passResult: PassResult | undefined;
    try {
      await this.apply({ ...pass, q: 0, command: 'T61' }, change);
      if (await this.isIntact()) {
        this.armedPasses++;
        passResult = INCOMPLETE_PASS;
        passResult = await runPass(this.sender, 'T61');
      }
    } catch (error) {
      this.handleFailure(error);
    }
    if (!this.isSetUp) await this.settings.disarmAll(this.sender);
    return passResult;
  }

  /** Tries the commands of a change whose form is assumed, while no pass can run. */
  async dryRun(change: Change): Promise<void> {
    if (!this.isSetUp) await this.setUp();
    await this.settings.load(this.sender, change);
  }

  /** Switches off what the last pass left armed. No signal aborts this. */
  disarm(): Promise<void> {
    return this.withSignal(undefined, () => this.settings.disarm(this.sender));
  }

  /** Runs work under another signal, or under none if the tag would be harmed by stopping half-way. */
  async withSignal<Value>(signal: AbortSignal | undefined, work: () => Promise<Value>): Promise<Value> {
    const { sender } = this;
    this.sender = sender.with({ allow: sender.options.allow, signal });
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
    this.setUps++;
    await this.settings.setUp(this.sender);
    this.revision = this.sender.device.readerState.revision;
  }

  private apply(pass: Pass, change?: Change): Promise<void> {
    const method = pass.method ?? this.method;
    return this.settings.apply(this.sender, { ...pass, method, antenna: this.antenna }, change);
  }

  /** Checks for a reset just before a pass. A reset after this check disarms the descriptors by itself. */
  private async isIntact(): Promise<boolean> {
    await checkResetSentinel(this.sender, 'tag-call');
    await this.sender.channel.resync();
    return this.isSetUp;
  }
}
