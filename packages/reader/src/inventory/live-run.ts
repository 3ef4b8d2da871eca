import type { Frame, InventoryEvent, StoppedEvent } from '@rxfid/codec';
import { Subject, type Subscription } from 'rxjs';
import { hasCode, toError } from '../error.js';
import type { Link } from '../connection/reconnecting-link.js';
import type { Tap } from '../capture/recorder.js';
import { sleep, type Timer } from '../scheduler.js';
import type { Lock } from '../state/mutex.js';
import { mayBeNoise, recover } from '../state/recover.js';
import { Session } from '../state/command-sender.js';
import { Account, type RunTotals } from './event-builder.js';
import type { Note, RunNote } from '../capture/notes.js';
import type { RunPlan } from './options.js';
import { Pauses, Wakeup, type Run } from './run.js';
import { Segments } from './segments.js';

/** Calls tend to come in a row, so the radio stays off this long after one. */
const LINGER_MS = 5;
const FAILURES_IN_A_ROW = 3;

export interface RunContext {
  readonly link: Link;
  readonly lock: Lock;
  readonly tap: Tap | undefined;
  readonly totals: RunTotals;
}

/** One run from its start to its clean-up: it takes turns with calls, waits out pauses and outages, and survives noise. */
export class LiveRun {
  readonly handle: Run;
  /** Resolves when the run has let go of the reader. */
  readonly finished: Promise<void>;

  private readonly events = new Subject<InventoryEvent>();
  private readonly runNote: RunNote;
  private readonly account: Account;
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
      host: context.link,
      lock: context.lock,
      stopping: this.stopping.signal,
      isPaused: () => this.pauses.isPaused,
      note: (note) => this.note(note),
    }));
    this.account = new Account(this.runNote, context.totals, {
      event: (event) => this.events.next(event),
      need: (piece) => segments.need(piece),
      labelled: (isUsable) => segments.setup.antennas.observe(isUsable) && this.redoSetup(),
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
    this.account.frame(frame, time);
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

  /** If this fails, the clean-up stays owed, and is done before the reader is next used. */
  private async cleanUp(): Promise<void> {
    const { link, lock } = this.context;
    if (!this.segments.hasSetUp) return;
    link.knowledge.undoRun = undefined;
    link.knowledge.owed.add(this.segments.setup.undo);
    const isBehindCalls = lock.isHeld && !this.plan.trigger;
    const cleaning = lock
      .run(async () => recover(new Session(link, link.conversation())))
      .catch(() => undefined);
    // A call can take seconds, and the stream's end need not wait for it.
    if (!isBehindCalls) await cleaning;
  }

  private watchLink(): Subscription {
    const { link } = this.context;
    link.knowledge.onRevision = () => {
      // A trigger holds no lock, so nothing else tells its account that the reads which follow are somebody else's.
      if (this.plan.trigger)
        queueMicrotask(() => this.segments.isStale && this.note({ kind: 'pause', reason: 'command' }));
      this.wakeup.notify();
    };
    const watching = link.state.subscribe(({ state }) => {
      if (state === 'reconnecting') this.note({ kind: 'pause', reason: 'disconnected' });
      this.wakeup.notify();
    });
    watching.add(() => (link.knowledge.onRevision = undefined));
    return watching;
  }

  private async takeTurns(): Promise<void> {
    const { link, lock } = this.context;
    const { signal } = this.stopping;
    for (let failures = 0; ;) {
      if (this.pauses.isPaused) this.segments.idle();
      await this.wakeup.until(() => this.isStopping || link.state.value.state === 'closed' || this.hasWork());
      try {
        await lock.run(
          () => this.segments.runOne(new Session(link, link.conversation(), { signal })),
          signal,
        );
        failures = 0;
      } catch (error) {
        if (!this.isStopping) failures = this.survive(toError(error), failures + 1);
      }
      if (this.isStopping || this.segments.rounds.isDone) return;
      if (!lock.isHeld) continue;
      await lock.run(() => Promise.resolve(), signal);
      await sleep(link.scheduler, LINGER_MS, signal);
    }
  }

  private hasWork(): boolean {
    return this.context.link.isUp && (this.plan.trigger ? this.segments.isStale : !this.pauses.isPaused);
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
    this.context.tap?.note(note, time);
    this.account.note(note, time);
  }
}
