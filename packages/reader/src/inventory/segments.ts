import type { GapReason, TagRead } from '@rxfid/codec';
import type { Note } from '../capture/notes.js';
import type { StreamEnd } from '../connection/channel.js';
import { ReaderError } from '../error.js';
import { monotonicNow } from '../scheduler.js';
import type { CommandSender, Device } from '../state/command-sender.js';
import type { Mutex } from '../state/mutex.js';
import { applyUserSettings, recover } from '../state/recover.js';
import { clearKilledOperation } from '../state/reset-sentinel.js';
import type { ReadObserver } from './event-builder.js';
import type { FairShare } from './fair-share.js';
import { FittingPlanner } from './fit/fitting-planner.js';
import { FixedPlanner } from './fixed-planner.js';
import type { RunPlan } from './options.js';
import type { Planner, Segment } from './planner.js';
import { hasUserQ, restoreKilledRunsQ } from './q-setting.js';
import { SegmentRun } from './segment-run.js';
import { Setup } from './setup.js';
import type { DescriptorRead } from './xdata-plan.js';

/** The least time between two changes of descriptors, when TIDs of several unusual lengths compete for them. */
const RELAYOUT_INTERVAL_MS = 250;

export interface SegmentContext {
  readonly device: Device;
  readonly mutex: Mutex;
  readonly share: FairShare;
  /** Aborts when the run is to end. */
  readonly stopping: AbortSignal;
  isPaused(): boolean;
  note(note: Note): void;
}

/** Runs the segments of one run, each a single inventory command, and sets the reader up for them when needed. */
export class Segments implements ReadObserver {
  readonly setup: Setup;
  planner: Planner;
  /** Whether the reader has shown that it can do this run. */
  hasRun = false;
  /** Whether the reader has been changed, and so must be put back. */
  hasSetUp = false;
  /** Whether the last segment has had no proper end, so that reads may have been lost uncounted. */
  isCut = false;
  /** The pause between rounds that the user has set. */
  pauseMs = 0;

  private current: SegmentRun | undefined;
  /** The revision of the reader's state for which the set-up holds. */
  private setUpFor: number | undefined;
  /** What the planner was made for. */
  private plannedFor = '';
  /** Whether the antenna control has yet to hear of a good tag line, at the start or after a bad one. */
  private mayHaveBadAntennas = true;
  private wasIdle = false;
  private relayoutAt = -Infinity;

  constructor(
    private readonly plan: RunPlan,
    private readonly context: SegmentContext,
  ) {
    this.setup = new Setup(plan);
    this.planner = new FixedPlanner(plan, this.setup.antennas, () => this.pauseMs);
    context.stopping.addEventListener('abort', () => this.current?.stop());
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
      this.context.share.rest();
      return this.announce({});
    }

    const segment = this.planner.next();
    const command = await this.setup.prepare(sender, segment);
    await this.setup.isIntact(sender);
    await sender.channel.resync();
    if (this.context.stopping.aborted) return;
    if (this.isStale) {
      throw new ReaderError('bad-reply', `${sender.device.name} keeps sending what it was not asked for.`);
    }
    const reason = this.reasonToWait() ?? (await this.stream(sender, segment, command));
    if (reason) this.context.note({ kind: 'pause', reason });
  }

  interrupt(reason: GapReason): void {
    if (!this.planner.mustFinish) this.current?.stop(reason);
  }

  /** Starts an open-ended segment afresh. That makes a reader speak which prints nothing for an empty round. */
  restart(): void {
    if (this.current?.segment.rounds === undefined) this.current?.stop();
  }

  /** Says that the reader is left alone for a time. It may be reset unnoticed, and its macro may arm a descriptor. */
  idle(): void {
    this.wasIdle = true;
  }

  redoSetup(): void {
    this.setUpFor = undefined;
    this.interrupt('setup');
  }

  hearInventory(): void {
    this.hasRun = true;
  }

  hear(read: TagRead): void {
    this.hasRun = true;
    if (this.mayHaveBadAntennas) this.setup.antennas.observe(true);
    this.mayHaveBadAntennas = false;
    this.planner.hear(read);
  }

  hearBadAntenna(): void {
    this.mayHaveBadAntennas = true;
    this.planner.hear();
    if (this.setup.antennas.observe(false)) this.redoSetup();
  }

  /** Assigns a read descriptor to a range that a long or short TID needs, now or when one is next free. */
  need(descriptorRead: DescriptorRead): void {
    if (this.isStale) return;
    const now = monotonicNow(this.context.device.scheduler);
    this.plan.xdata.want(descriptorRead);
    if (Math.abs(now - this.relayoutAt) < RELAYOUT_INTERVAL_MS) return;
    this.relayoutAt = now;
    this.plan.xdata.rotate();
    this.redoSetup();
  }

  private async setUp(sender: CommandSender): Promise<void> {
    const { plan, setup } = this;
    const { readerState, cleanups } = sender.device;
    const { revision, userSettings } = readerState;
    const isFirst = !this.hasSetUp;
    this.hasSetUp = true;
    if (setup.needsCleanup || userSettings.length > 0) cleanups.deferForInventory(setup.cleanup);
    if (isFirst) {
      await clearKilledOperation(sender);
      await restoreKilledRunsQ(sender);
    }
    // A reset while idle need not show on the wire.
    if (isFirst || this.wasIdle) await applyUserSettings(sender);
    this.wasIdle = false;

    const isFitting = plan.mayFit && (plan.q === 'auto' || !hasUserQ(readerState));
    await setup.apply(sender, isFitting);
    this.pauseMs = Number(userSettings.findLast(({ text }) => /^I[PD]/.test(text))?.text.slice(2) ?? 0);
    this.choosePlanner(isFitting);
    this.setUpFor = revision;
  }

  /** The user may set Q, or the reader's multiplexer, in the middle of a run. */
  private choosePlanner(isFitting: boolean): void {
    const { antennas } = this.setup;
    const wanted = isFitting ? `fit ${antennas.inUse?.join() ?? ''}` : '';
    if (wanted === this.plannedFor) return;
    this.plannedFor = wanted;
    this.planner = isFitting
      ? new FittingPlanner(this.plan, antennas, () => this.pauseMs)
      : new FixedPlanner(this.plan, antennas, () => this.pauseMs);
  }

  /** Gives the reason for the gap that follows, if one does. */
  private async stream(
    sender: CommandSender,
    segment: Segment,
    command: string,
  ): Promise<GapReason | undefined> {
    const { mutex, share, stopping, device } = this.context;
    const run = (this.current = new SegmentRun(segment, this.planner, device.scheduler));
    share.radioOn();
    mutex.onContention = () => this.makeWay(run);
    const streaming = run.run(sender.channel, command);
    this.isCut = true;
    this.announce(segment);
    if (mutex.waiting > 0) this.makeWay(run);
    const end = await streaming.finally(() => (this.current = mutex.onContention = undefined));
    this.isCut = end === 'abandoned';
    return stopping.aborted || this.planner.isDone ? undefined : this.gapAfter(end, run);
  }

  /** Stops for a call: at once, or at the end of the radio's turn. A single round that begins in that turn may finish. */
  private makeWay(run: SegmentRun): void {
    const { turnLeftMs } = this.context.share;
    if (turnLeftMs === 0) this.interrupt('command');
    else if (run.segment.rounds !== 1 && !this.planner.mustFinish) run.stopAfter(turnLeftMs, 'command');
  }

  private gapAfter(end: StreamEnd, { gapReason, segment }: SegmentRun): GapReason | undefined {
    if (end === 'stopped') return gapReason ?? this.reasonToWait();
    if (end === 'silent') return 'probe';
    return end === 'finished' && segment.rounds !== undefined ? this.reasonToWait() : 'reset';
  }

  private reasonToWait(): GapReason | undefined {
    const { mutex, share } = this.context;
    if (this.context.isPaused()) return 'backpressure';
    return mutex.waiting > 0 && share.turnLeftMs === 0 ? 'command' : undefined;
  }

  private announce({ antenna, isPartial }: Segment): void {
    // Reads are labelled only if antennas were asked for.
    const details = { antenna: this.plan.antennas && antenna, ...(isPartial && { partial: true as const }) };
    this.context.note({ kind: 'segment', layout: this.setup.layout, ...details });
  }
}
