import type { Frame, InventoryEvent, StoppedEvent } from '@rxfid/codec';
import { Subject, type Subscription } from 'rxjs';
import { hasCode, toError } from '../error.js';
import type { ReconnectingLink } from '../connection/reconnecting-link.js';
import type { CaptureRecorder } from '../capture/recorder.js';
import { sleep, type Timer } from '../scheduler.js';
import type { Mutex } from '../state/mutex.js';
import { mayBeNoise, recover } from '../state/recover.js';
import { CommandSender } from '../state/command-sender.js';
import { RunEventBuilder, type RunTotals } from './event-builder.js';
import type { Note, RunNote } from '../capture/notes.js';
import type { RunPlan } from './options.js';
import { Pauses, Wakeup, type Run } from './run.js';
import { Segments } from './segments.js';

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

  private readonly events = new Subject<InventoryEvent>();
  private readonly runNote: RunNote;
  private readonly eventBuilder: RunEventBuilder;
  private readonly segments: Segments;
  private readonly wakeup = new Wakeup();
  private readonly pauses = new Pauses(() => this.pauseChanged());
  private readonly stopping = new AbortController();
  private durationTimer: Timer | undefined;
  private failure: Error | undefined;

  constructor(
    private readonly plan: RunPlan,
    private readonly context: RunContext,
    previous: Promise<void> | undefined,
    onReleased: () => void,
  ) {
    const { prefixes, antennas, durationMs, trigger } = plan;
    const xdata = [...new Set(plan.xdata.layout.map(({ name }) => name))];
    this.runNote = { kind: 'run', prefixes, antennas, xdata, durationMs, triggered: trigger !== undefined };
    const segments = (this.segments = new Segments(plan, {
      device: context.link,
      mutex: context.mutex,
      stopping: this.stopping.signal,
      isPaused: () => this.pauses.isPaused,
      note: (note) => this.note(note),
    }));
    this.eventBuilder = new RunEventBuilder(this.runNote, context.totals, {
      event: (event) => this.events.next(event),
      need: (descriptorRead) => segments.need(descriptorRead),
      onAntennaNumber: (isUsable) => segments.setup.antennas.observe(isUsable) && this.redoSetup(),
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
    this.segments.observe(frame);
    this.eventBuilder.frame(frame, time);
  }

  stop(failure?: Error): void {
    this.failure ??= failure;
    this.stopping.abort();
    this.wakeup.notify();
  }

  private async drive(onReleased: () => void): Promise<void> {
    this.note(this.runNote);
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
    const end: Note = { kind: 'end', reason: this.endReason() };
    if (!this.plan.trigger) this.note(end);
    await this.cleanUp();
    if (this.plan.trigger) this.note(end);

    onReleased();
    if (this.failure) this.events.error(this.failure);
    else this.events.complete();
  }

  private endReason(): StoppedEvent['reason'] {
    if (this.failure || this.segments.isCut) return 'cut';
    return this.segments.rounds.isDone ? 'finished' : 'stopped';
  }

  /** If this fails, the clean-up stays pending, and is done before the reader is next used. */
  private async cleanUp(): Promise<void> {
    const { link, mutex } = this.context;
    if (!this.segments.hasSetUp) return;
    link.cleanups.endInventory(this.segments.setup.cleanup);
    const isBehindCalls = mutex.isHeld && !this.plan.trigger;
    const cleaning = mutex
      .run(async () => recover(new CommandSender(link, link.conversation())))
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
    for (let failures = 0; ;) {
      if (this.pauses.isPaused) this.segments.idle();
      await this.wakeup.until(() => this.isStopping || link.state.value.state === 'closed' || this.hasWork());
      try {
        await mutex.run(
          () => this.segments.runOne(new CommandSender(link, link.conversation(), { signal })),
          signal,
        );
        failures = 0;
      } catch (error) {
        if (!this.isStopping) failures = this.handleFailure(toError(error), failures + 1);
      }
      if (this.isStopping || this.segments.rounds.isDone) return;
      if (!mutex.isHeld) continue;
      await mutex.run(() => Promise.resolve(), signal);
      await sleep(link.scheduler, LINGER_MS, signal);
    }
  }

  private hasWork(): boolean {
    return this.context.link.isUp && (this.plan.trigger ? this.segments.isStale : !this.pauses.isPaused);
  }

  /** Decides what a failed turn means, and gives the number of failures that still count. Throws if the run is over. */
  private handleFailure(error: Error, failures: number): number {
    const { link } = this.context;
    if (hasCode(error, 'disconnected') && link.state.value.state !== 'closed') return 0;
    if (!mayBeNoise(error)) throw error;

    this.redoSetup();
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

  private redoSetup(): void {
    this.segments.redoSetup();
    this.wakeup.notify();
  }

  private note(note: Note): void {
    const { scheduler } = this.context.link;
    const { durationMs } = this.plan;
    // The time counts from when the radio starts, or from when an outage keeps it from starting.
    const isUnderWay = note.kind === 'segment' || (note.kind === 'pause' && note.reason === 'disconnected');
    if (isUnderWay && durationMs !== undefined) {
      this.durationTimer ??= scheduler.schedule(() => this.stop(), durationMs);
    }
    const time = scheduler.now();
    this.context.recorder?.note(note, time);
    this.eventBuilder.note(note, time);
  }
}
