import type { Frame, GapReason } from '@rxfid/codec';
import { ReaderError } from '../error.js';
import { isInventoryFrame, type StreamEnd } from '../connection/channel.js';
import type { Mutex } from '../state/mutex.js';
import { applyUserSettings, recover } from '../state/recover.js';
import { clearKilledOperation } from '../state/reset-sentinel.js';
import type { CommandSender, Device } from '../state/command-sender.js';
import type { Note } from '../capture/notes.js';
import type { RunPlan } from './options.js';
import { Rounds } from './rounds.js';
import { Setup } from './setup.js';
import type { DescriptorRead } from './xdata-plan.js';

/** The least time between two changes of descriptors, when TIDs of several unusual lengths compete for them. */
const RELAYOUT_INTERVAL_MS = 250;

export interface SegmentContext {
  readonly device: Device;
  readonly mutex: Mutex;
  /** Aborts when the run is to end. */
  readonly stopping: AbortSignal;
  isPaused(): boolean;
  note(note: Note): void;
}

/** Runs the segments of one run, each a single inventory command, and sets the reader up for them when needed. */
export class Segments {
  readonly setup: Setup;
  readonly rounds: Rounds;
  /** Whether the reader has shown that it can do this run. */
  hasRun = false;
  /** Whether the reader has been changed, and so must be put back. */
  hasSetUp = false;
  /** Whether the last segment has had no proper end, so that reads may have been lost uncounted. */
  isCut = false;

  private current: AbortController | undefined;
  /** The revision of the reader's state for which the set-up holds. */
  private setUpFor: number | undefined;
  private wasIdle = false;
  private relayoutAt = -Infinity;

  constructor(
    private readonly plan: RunPlan,
    private readonly context: SegmentContext,
  ) {
    this.setup = new Setup(plan);
    this.rounds = new Rounds(plan);
    context.stopping.addEventListener('abort', () => this.current?.abort());
  }

  get isStale(): boolean {
    return this.setUpFor !== this.context.device.readerState.revision;
  }

  /** Runs one segment, or as much of its preparation as there is time for. The caller holds the mutex. */
  async runOne(sender: CommandSender): Promise<void> {
    await recover(sender);
    if (this.isStale || this.wasIdle) await this.setUp(sender);
    if (this.plan.trigger) {
      this.hasRun = true;
      return this.announce();
    }

    const command = await this.setup.prepare(sender, this.rounds.next(this.setup.antennas.rotates));
    await this.setup.isIntact(sender);
    await sender.channel.resync();
    if (this.context.stopping.aborted) return;
    if (this.isStale) {
      throw new ReaderError('bad-reply', `${sender.device.name} keeps sending what it was not asked for.`);
    }
    const reason = this.reasonToWait() ?? (await this.stream(sender, command));
    if (reason) this.context.note({ kind: 'pause', reason });
  }

  observe(frame: Frame): void {
    this.hasRun ||= this.current !== undefined && isInventoryFrame(frame);
  }

  interrupt(reason: GapReason): void {
    if (!this.rounds.mustFinish) this.current?.abort(reason);
  }

  /** Says that the reader is left alone for a time. It may be reset unnoticed, and its macro may arm a descriptor. */
  idle(): void {
    this.wasIdle = true;
  }

  redoSetup(): void {
    this.setUpFor = undefined;
    this.interrupt('setup');
  }

  /** Assigns a read descriptor to a range that a long or short TID needs, now or when one is next free. */
  need(descriptorRead: DescriptorRead): void {
    if (this.isStale) return;
    const now = this.context.device.scheduler.now();
    this.plan.xdata.want(descriptorRead);
    if (Math.abs(now - this.relayoutAt) < RELAYOUT_INTERVAL_MS) return;
    this.relayoutAt = now;
    this.plan.xdata.rotate();
    this.redoSetup();
  }

  private async setUp(sender: CommandSender): Promise<void> {
    const { readerState, cleanups } = sender.device;
    const { revision } = readerState;
    const isFirst = !this.hasSetUp;
    this.hasSetUp = true;
    if (this.setup.needsCleanup || readerState.userSettings.length > 0)
      cleanups.deferForInventory(this.setup.cleanup);
    if (isFirst) await clearKilledOperation(sender);
    // A reset while idle need not show on the wire.
    if (isFirst || this.wasIdle) await applyUserSettings(sender);
    this.wasIdle = false;
    await this.setup.apply(sender);
    this.setUpFor = revision;
  }

  /** Gives the reason for the gap that follows, if one does. */
  private async stream(sender: CommandSender, command: string): Promise<GapReason | undefined> {
    const { mutex, stopping } = this.context;
    const segment = (this.current = new AbortController());
    mutex.onContention = () => this.interrupt('command');
    const streaming = sender.channel.stream(command, { stop: segment.signal, probe: true });
    this.isCut = true;
    this.announce();
    const end = await streaming.finally(() => (this.current = mutex.onContention = undefined));
    this.isCut = end === 'abandoned';

    const isCounted = this.plan.rounds !== undefined;
    const isComplete = end === 'finished' || (end !== 'stopped' && this.rounds.mustFinish);
    if (!isComplete) this.rounds.interrupt();
    if ((isComplete || !isCounted) && this.setup.antennas.advance()) this.rounds.completeCycle();
    return stopping.aborted || this.rounds.isDone ? undefined : this.gapAfter(end, segment.signal);
  }

  private gapAfter(end: StreamEnd, segment: AbortSignal): GapReason | undefined {
    if (end === 'stopped') return segment.reason as GapReason;
    if (end === 'silent') return 'probe';
    const wasToEnd = this.plan.rounds !== undefined || this.setup.antennas.rotates;
    return end === 'finished' && wasToEnd ? this.reasonToWait() : 'reset';
  }

  private reasonToWait(): GapReason | undefined {
    if (this.context.isPaused()) return 'backpressure';
    return this.context.mutex.waiting > 0 ? 'command' : undefined;
  }

  private announce(): void {
    this.context.note({ kind: 'segment', layout: this.setup.layout, antenna: this.setup.antennas.current });
  }
}
