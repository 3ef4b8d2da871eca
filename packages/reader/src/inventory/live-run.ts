import type { InventoryEvent } from '@rxfid/codec';
import { Pauses } from '@rxfid/codec/internal';
import type { Subscription } from 'rxjs';
import type { EndNote, Note } from '../capture/notes.js';
import type { CaptureRecorder } from '../capture/recorder.js';
import type { ReconnectingLink } from '../connection/reconnecting-link.js';
import { hasCode, toError } from '../error.js';
import { sleep, type Timer } from '../scheduler.js';
import { CommandSender } from '../state/command-sender.js';
import type { Mutex } from '../state/mutex.js';
import { mayBeNoise, recover } from '../state/recover.js';
import { Broadcast } from './broadcast.js';
import type { RunTotals } from './event-builder.js';
import { FairShare } from './fair-share.js';
import type { RunPlan } from './options.js';
import { RunLog } from './run-log.js';
import { Wakeup, type Run } from './run.js';
import { Segments } from './segments.js';
import { SilenceWatch } from './silence-watch.js';

/** Calls tend to come in a row, so the radio stays off this long after one. */
const LINGER_MS = 5;
const FAILURES_IN_A_ROW = 3;

export interface RunContext {
  readonly link: ReconnectingLink;
  readonly mutex: Mutex;
  readonly recorder: CaptureRecorder | undefined;
  readonly totals: RunTotals;
}

/** One run from its start to its clean-up: it takes turns with calls, waits out pauses and outages, and survives noise. */
export class LiveRun {
  readonly handle: Run;
  /** Resolves when the run has let go of the reader. */
  readonly finished: Promise<void>;

  private readonly events = new Broadcast<InventoryEvent>();
  private readonly segments: Segments;
  private readonly share: FairShare;
  private readonly wakeup = new Wakeup();
  private readonly pauses = new Pauses(() => this.pauseChanged());
  private readonly stopping = new AbortController();
  /** It is made when the run before this one has ended. */
  private log!: RunLog;
  private durationTimer: Timer | undefined;
  private failure: Error | undefined;

  constructor(
    private readonly plan: RunPlan,
    private readonly context: RunContext,
    previous: Promise<void> | undefined,
    onReleased: () => void,
  ) {
    this.share = new FairShare(context.link.scheduler);
    this.segments = new Segments(plan, {
      device: context.link,
      mutex: context.mutex,
      share: this.share,
      stopping: this.stopping.signal,
      isPaused: () => this.pauses.isPaused,
      note: (note) => this.note(note),
    });
    this.handle = {
      events: this.events.observable,
      stop: () => this.stop(),
      pause: () => this.pauses.hold(),
    };
    this.finished = Promise.resolve(previous).then(() => this.drive(onReleased));
  }

  get isStopping(): boolean {
    return this.stopping.signal.aborted;
  }

  stop(failure?: Error): void {
    this.failure ??= failure;
    this.stopping.abort();
    this.wakeup.notify();
  }

  private async drive(onReleased: () => void): Promise<void> {
    const { link, recorder, totals } = this.context;
    const { scheduler } = link;
    this.log = new RunLog(this.plan, { scheduler, recorder, totals }, this.events, this.segments);
    const silence = new SilenceWatch(scheduler, totals, this.segments, this.log);
    const watching = this.watchLink();
    try {
      await this.takeTurns();
    } catch (error) {
      if (!this.isStopping) this.failure ??= toError(error);
    }
    this.stopping.abort();
    this.durationTimer?.unsubscribe();
    watching.unsubscribe();

    // A triggered run in progress ends only when the trigger is disarmed.
    const end = this.endNote();
    if (this.plan.trigger) await this.cleanUp();
    silence.stop();
    this.log.end(end);
    if (!this.plan.trigger) await this.cleanUp();

    onReleased();
    if (this.failure) this.events.error(this.failure);
    else this.events.complete();
  }

  private endNote(): EndNote {
    const { isCut, planner } = this.segments;
    const reason = this.failure || isCut ? 'cut' : planner.isDone ? 'finished' : 'stopped';
    return { kind: 'end', reason, fieldSize: planner.fieldSize };
  }

  /** If this fails, the clean-up stays pending, and is done before the reader is next used. */
  private async cleanUp(): Promise<void> {
    const { link, mutex } = this.context;
    if (!this.segments.hasSetUp) return;
    link.cleanups.endInventory(this.segments.setup.cleanup);
    const isBehindCalls = mutex.isHeld && !this.plan.trigger;
    const cleaning = mutex
      .run(async () => recover(new CommandSender(link, link.conversation())), undefined, true)
      .catch(() => undefined);
    // A call can take seconds, and the stream's end need not wait for it.
    if (!isBehindCalls) await cleaning;
  }

  private watchLink(): Subscription {
    const { link } = this.context;
    const stopListening = link.readerState.onChange(() => {
      // A triggered run does not hold the mutex, so it must be told that the reads which follow belong to a call.
      if (this.plan.trigger)
        queueMicrotask(() => this.segments.isStale && this.note({ kind: 'pause', reason: 'command' }));
      this.wakeup.notify();
    });
    const watching = link.state.subscribe(({ state }) => {
      if (state === 'reconnecting') this.note({ kind: 'pause', reason: 'disconnected' });
      this.wakeup.notify();
    });
    watching.add(stopListening);
    return watching;
  }

  private async takeTurns(): Promise<void> {
    const { link, mutex } = this.context;
    const { signal } = this.stopping;
    if (mutex.isHeld || this.pauses.isPaused) this.startDuration();
    for (let failures = 0; ;) {
      if (this.pauses.isPaused) this.segments.idle();
      if (!this.hasWork()) this.share.rest();
      await this.wakeup.until(() => this.isStopping || link.state.value.state === 'closed' || this.hasWork());
      try {
        await this.waitForCalls();
        await mutex.run(() => this.takeTurn(), signal, true);
        failures = 0;
      } catch (error) {
        if (!this.isStopping) failures = this.handleFailure(toError(error), failures + 1);
      }
      const { planner } = this.segments;
      if (this.isStopping || planner.isDone) return;
      if (planner.restMs) await sleep(link.scheduler, planner.restMs, signal);
    }
  }

  /** Lets calls have the reader for as long as they keep coming, or until it is the radio's turn. */
  private async waitForCalls(): Promise<void> {
    const { link, mutex } = this.context;
    const { signal } = this.stopping;
    while (mutex.isHeld) {
      this.share.yieldToCalls();
      if (this.share.turnLeftMs > 0) return;
      await mutex.run(() => Promise.resolve(), signal, true);
      await sleep(link.scheduler, LINGER_MS, signal);
    }
  }

  /** Runs segments for as long as the radio's turn lasts. Letting go of the mutex between them would let a call in. */
  private async takeTurn(): Promise<void> {
    const { link } = this.context;
    const { segments, share } = this;
    const conversation = link.conversation();
    this.log.observe(conversation.wire);
    const sender = new CommandSender(link, conversation, { signal: this.stopping.signal });
    do await segments.runOne(sender);
    while (share.turnLeftMs > 0 && this.log.isRadioOn && !this.isStopping && !segments.planner.isDone);
  }

  private hasWork(): boolean {
    return this.context.link.isUp && (this.plan.trigger ? this.segments.isStale : !this.pauses.isPaused);
  }

  /** Decides what a failed turn means, and gives the number of failures that still count. Throws if the run is over. */
  private handleFailure(error: Error, failures: number): number {
    const { link } = this.context;
    if (hasCode(error, 'disconnected') && link.state.value.state !== 'closed') return 0;
    if (!mayBeNoise(error)) throw error;

    this.segments.redoSetup();
    this.note({ kind: 'pause', reason: 'setup' });
    if (failures < FAILURES_IN_A_ROW) return failures;
    // A set-up that has worked before is not at fault, so the link is.
    if (!this.segments.hasRun || !link.reconnectsByItself) throw error;
    link.drop(error);
    return 0;
  }

  private pauseChanged(): void {
    if (this.pauses.isPaused) this.segments.interrupt('backpressure');
    this.wakeup.notify();
  }

  private note(note: Note): void {
    if (note.kind === 'segment' || (note.kind === 'pause' && note.reason !== 'setup')) this.startDuration();
    this.log.note(note);
  }

  /** The time counts from when the radio starts, or from when a call, a pause or an outage keeps it from starting. */
  private startDuration(): void {
    const { durationMs } = this.plan;
    if (durationMs !== undefined)
      this.durationTimer ??= this.context.link.scheduler.schedule(() => this.stop(), durationMs);
  }
}
