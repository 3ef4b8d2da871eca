import type { Frame, GapReason, InventoryEvent } from '@rxfid/codec';
import { Subject, type Subscription } from 'rxjs';
import { hasCode, ReaderError, toError } from '../error.js';
import { isInventoryFrame } from '../link/channel.js';
import type { Link } from '../link/link.js';
import type { Tap } from '../link/tap.js';
import { sleep, type Timer } from '../scheduler.js';
import type { Lock } from '../session/lock.js';
import { applyUserSettings, mayBeNoise, recover } from '../session/recover.js';
import { Session } from '../session/session.js';
import { Account, type RunTotals } from './account.js';
import type { Note, RunNote } from './notes.js';
import type { RunPlan } from './options.js';
import { Rounds } from './rounds.js';
import { Pauses, Wakeup, type Run } from './run.js';
import { Setup } from './setup.js';
import type { Piece } from './xdata-plan.js';

/** Calls tend to come in a row, so the radio stays off this long after one. */
const LINGER_MS = 5;
/** The least time between two changes of descriptors, when TIDs of several unusual lengths compete for them. */
const RELAYOUT_INTERVAL_MS = 250;
const FAILURES_IN_A_ROW = 3;

export interface RunContext {
  readonly link: Link;
  readonly lock: Lock;
  readonly tap: Tap | undefined;
  readonly totals: RunTotals;
}

/** Drives the radio for one run: starts it, makes way for calls and pauses, resumes it, and cleans up. */
export class LiveRun {
  readonly handle: Run;
  /** Resolves when the run has let go of the reader. */
  readonly finished: Promise<void>;

  private readonly events = new Subject<InventoryEvent>();
  private readonly runNote: RunNote;
  private readonly account: Account;
  private readonly setup: Setup;
  private readonly rounds: Rounds;
  private readonly wakeup = new Wakeup();
  private readonly pauses = new Pauses(() =>
    this.interrupt(this.pauses.isPaused ? 'backpressure' : undefined),
  );
  private readonly stopping = new AbortController();
  private segment: AbortController | undefined;
  private durationTimer: Timer | undefined;
  /** The revision of the reader's state for which the set-up holds. */
  private setUpFor: number | undefined;
  /** Whether the reader has shown that it can do this run. */
  private hasRun = false;
  private failure: Error | undefined;
  private relayoutAt = -Infinity;

  constructor(
    private readonly plan: RunPlan,
    private readonly context: RunContext,
    previous: Promise<void> | undefined,
    onReleased: () => void,
  ) {
    const { prefixes, antennas, durationMs, trigger } = plan;
    const xdata = [...new Set(plan.xdata.layout.map(({ name }) => name))];
    this.runNote = { kind: 'run', prefixes, antennas, xdata, durationMs, triggered: trigger !== undefined };
    this.setup = new Setup(plan);
    this.rounds = new Rounds(plan);
    this.account = new Account(this.runNote, context.totals, {
      event: (event) => this.events.next(event),
      need: (piece) => this.relayout(piece),
      labelled: (isUsable) => this.setup.antennas.observe(isUsable) && this.redoSetup(),
    });
    this.handle = {
      events: this.events.asObservable(),
      stop: () => this.stop(),
      pause: () => this.pauses.hold(),
    };
    this.finished = Promise.resolve(previous).then(() => this.drive(onReleased));
  }

  get isStopping(): boolean {
    return this.stopping.signal.aborted;
  }

  frame(frame: Frame, time: number): void {
    this.hasRun ||= this.segment !== undefined && isInventoryFrame(frame);
    this.account.frame(frame, time);
  }

  stop(failure?: Error): void {
    this.failure ??= failure;
    this.segment?.abort('stop');
    this.stopping.abort();
    this.wakeup.notify();
  }

  private async drive(onReleased: () => void): Promise<void> {
    const { link, lock } = this.context;
    this.note(this.runNote);
    const watching = this.watchLink();
    try {
      await this.takeTurns();
    } catch (error) {
      if (!this.isStopping) this.failure ??= toError(error);
    }
    const reason = this.failure ? 'cut' : this.rounds.isDone ? 'finished' : 'stopped';
    this.stopping.abort();
    this.durationTimer?.unsubscribe();
    watching.unsubscribe();
    link.knowledge.onRevision = undefined;

    if (!this.plan.trigger) this.note({ kind: 'end', reason });
    if (this.setUpFor !== undefined) {
      // If this fails, the clean-up stays owed, and is done before the reader is next used.
      link.knowledge.owed.add(this.setup.undo);
      await lock.run(async () => recover(new Session(link, link.conversation()))).catch(() => undefined);
    }
    // A triggered run in progress ends only when the trigger is disarmed.
    if (this.plan.trigger) this.note({ kind: 'end', reason });

    onReleased();
    if (this.failure) this.events.error(this.failure);
    else this.events.complete();
  }

  private watchLink(): Subscription {
    const { link } = this.context;
    link.knowledge.onRevision = () => {
      if (this.plan.trigger)
        queueMicrotask(() => this.isStale && this.note({ kind: 'pause', reason: 'command' }));
      this.wakeup.notify();
    };
    return link.state.subscribe(({ state }) => {
      if (state === 'reconnecting') this.note({ kind: 'pause', reason: 'disconnected' });
      this.wakeup.notify();
    });
  }

  private get isStale(): boolean {
    return this.setUpFor !== this.context.link.knowledge.revision;
  }

  private async takeTurns(): Promise<void> {
    const { link, lock } = this.context;
    let failures = 0;
    while (!this.rounds.isDone) {
      await this.wakeup.until(() => this.isStopping || link.state.value.state === 'closed' || this.hasWork());
      if (this.isStopping) return;
      try {
        await lock.run(() => this.turn(), this.stopping.signal);
        failures = 0;
      } catch (error) {
        if (this.isStopping) return;
        failures = this.survive(toError(error), failures + 1);
      }
      if (lock.waiting === 0 && !lock.isHeld) continue;
      await lock.run(() => Promise.resolve(), this.stopping.signal);
      await sleep(link.scheduler, LINGER_MS, this.stopping.signal);
    }
  }

  private hasWork(): boolean {
    return this.context.link.isUp && (this.plan.trigger ? this.isStale : !this.pauses.isPaused);
  }

  /** Decides what a failed turn means, and gives the number of failures that still count. Throws if the run is over. */
  private survive(error: Error, failures: number): number {
    const { link } = this.context;
    if (hasCode(error, 'disconnected') && link.state.value.state !== 'closed') return 0;
    if (!mayBeNoise(error)) throw error;

    this.redoSetup();
    this.note({ kind: 'pause', reason: 'setup' });
    if (failures < FAILURES_IN_A_ROW) return failures;
    // A set-up that has worked before is not at fault, so the link is.
    if (!this.hasRun || !link.reconnectsByItself) throw error;
    link.drop(error);
    return 0;
  }

  /** Holds the reader for one segment, or for as much of its preparation as there is time for. */
  private async turn(): Promise<void> {
    const { link, lock } = this.context;
    const session = new Session(link, link.conversation(), { signal: this.stopping.signal });
    await recover(session);
    if (this.isStale) await this.setUp(session);
    if (this.plan.trigger) return this.openSegment();

    const command = await this.setup.prepare(session, this.rounds.next(this.setup.antennas.rotates));
    await session.channel.getInStep();
    if (this.isStopping) return;
    if (this.isStale)
      throw new ReaderError('bad-reply', `${link.name} keeps sending what it was not asked for.`);
    if (this.pauses.isPaused) return this.note({ kind: 'pause', reason: 'backpressure' });
    if (lock.waiting > 0) return this.note({ kind: 'pause', reason: 'command' });
    await this.stream(session, command);
  }

  private async setUp(session: Session): Promise<void> {
    const { revision } = this.context.link.knowledge;
    const isFirst = this.setUpFor === undefined;
    this.setUpFor = NaN;
    // A reset while idle need not show on the wire.
    if (isFirst) await applyUserSettings(session);
    await this.setup.apply(session);
    this.setUpFor = revision;
  }

  private async stream(session: Session, command: string): Promise<void> {
    const { lock } = this.context;
    const segment = (this.segment = new AbortController());
    lock.onContention = () => this.interrupt('command');
    const streaming = session.channel.stream(command, { stop: segment.signal, probe: true });
    this.openSegment();
    const end = await streaming.finally(() => (this.segment = lock.onContention = undefined));

    const isCounted = this.plan.rounds !== undefined;
    const isComplete = end === 'finished' || (end !== 'stopped' && this.rounds.mustFinish);
    if (!isComplete) this.rounds.interrupt();
    if ((isComplete || !isCounted) && this.setup.antennas.advance()) this.rounds.completeCycle();

    if (this.isStopping || this.rounds.isDone) return;
    if (end === 'stopped') this.note({ kind: 'pause', reason: segment.signal.reason as GapReason });
    else if (end === 'silent') this.note({ kind: 'pause', reason: 'probe' });
    else if (end === 'abandoned') this.note({ kind: 'pause', reason: 'reset' });
    else if (this.pauses.isPaused) this.note({ kind: 'pause', reason: 'backpressure' });
    else if (lock.waiting > 0) this.note({ kind: 'pause', reason: 'command' });
    else if (!isCounted && !this.setup.antennas.rotates) this.note({ kind: 'pause', reason: 'reset' });
  }

  private openSegment(): void {
    const { durationMs } = this.plan;
    if (durationMs !== undefined)
      this.durationTimer ??= this.context.link.scheduler.schedule(() => this.stop(), durationMs);
    if (this.plan.trigger) this.hasRun = true;
    this.note({ kind: 'segment', layout: this.setup.layout, antenna: this.setup.antennas.current });
  }

  private interrupt(reason: GapReason | undefined): void {
    if (reason !== undefined && !this.rounds.mustFinish) this.segment?.abort(reason);
    this.wakeup.notify();
  }

  private redoSetup(): void {
    if (this.setUpFor !== undefined) this.setUpFor = NaN;
    this.interrupt('setup');
  }

  private relayout(piece: Piece): void {
    const now = this.context.link.scheduler.now();
    if (this.isStale) return;
    this.plan.xdata.want(piece);
    if (Math.abs(now - this.relayoutAt) < RELAYOUT_INTERVAL_MS) return;
    this.relayoutAt = now;
    this.plan.xdata.rotate();
    this.redoSetup();
  }

  private note(note: Note): void {
    const time = this.context.link.scheduler.now();
    this.context.tap?.note(note, time);
    this.account.note(note, time);
  }
}
