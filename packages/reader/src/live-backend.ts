import type { Transport } from '@rxfid/transport';
import { takeWhile, type Observable } from 'rxjs';
import type { Backend, Counters } from './backend.js';
import { ReaderError, throwIfAborted } from './error.js';
import { ReconnectingLink } from './connection/reconnecting-link.js';
import type { ConnectOptions } from './connection/options.js';
import type { LinkState } from './connection/link-state.js';
import { CaptureRecorder } from './capture/recorder.js';
import { RunTotals } from './inventory/event-builder.js';
import { LiveRun } from './inventory/live-run.js';
import { planRun, type RunOptions } from './inventory/options.js';
import type { Run } from './inventory/run.js';
import { atMost, type Scheduler, type Timer } from './scheduler.js';
import type { ReaderState } from './state/reader-state.js';
import { Mutex } from './state/mutex.js';
import { recover } from './state/recover.js';
import { CommandSender, type Device, type SenderOptions } from './state/command-sender.js';

/** How long `close()` waits for the radio to stop and for clean-up. Releasing the link can take a second more. */
const SHUTDOWN_MS = 2000;
/** A triggered run lasts up to 25.5 s, and a probe would cut it short. */
const TRIGGERED_SILENCE_MS = 30_000;

/** A reader on a live link: takes turns between calls, inventories and checks of an idle link, and ends them all on close. */
export class LiveBackend implements Backend {
  readonly name: string;
  readonly scheduler: Scheduler;
  readonly readerState: ReaderState;
  readonly cleanups: Device['cleanups'];
  readonly link: Observable<LinkState>;

  private readonly live: ReconnectingLink;
  private readonly recorder: CaptureRecorder | undefined;
  private readonly mutex = new Mutex();
  private readonly totals = new RunTotals();
  private readonly calls = new Set<AbortController>();
  /** The run that has the radio, and behind it any that wait for it to finish stopping. */
  private readonly runs: LiveRun[] = [];
  private heartbeat: Timer | undefined;
  private isOpen = false;
  private closing: Promise<void> | undefined;
  private failure: Error | undefined;

  constructor(
    transport: Transport,
    private readonly options: ConnectOptions,
  ) {
    const sinks = [options.record, options.trace && { write: options.trace }].filter(
      (sink) => sink !== undefined,
    );
    // The sink fails in the middle of a write or a chunk, which must finish first.
    const onFailure = (error: Error): void => queueMicrotask(() => void this.close(error));
    this.recorder = sinks.length > 0 ? new CaptureRecorder(sinks, onFailure) : undefined;
    this.live = new ReconnectingLink(transport, options, this.recorder, {
      frame: (frame, time) => this.runs[0]?.frame(frame, time),
      onPossibleReset: () => this.scheduleIdleCheck(Math.min(100, this.live.probeAfterMs)),
    });
    ({
      name: this.name,
      scheduler: this.scheduler,
      readerState: this.readerState,
      cleanups: this.cleanups,
    } = this.live);
    this.link = this.live.state.pipe(takeWhile(({ state }) => state !== 'closed', true));
  }

  async open(): Promise<void> {
    this.recorder?.note({ kind: 'connect', name: this.name }, this.scheduler.now());
    try {
      await this.live.open(this.options.signal);
      if (this.closing) throw this.live.closed();
    } catch (error) {
      await this.close();
      throw this.failure ?? error;
    }
    this.isOpen = true;
    this.link.subscribe(({ state }) => {
      if (state === 'connected') this.scheduleIdleCheck(this.live.probeAfterMs);
      else this.heartbeat?.unsubscribe();
    });
  }

  async exclusive<Value>(
    work: (sender: CommandSender) => Promise<Value>,
    options: SenderOptions,
  ): Promise<Value> {
    this.checkOpen();
    this.live.conversation();
    this.mutex.checkRoom();
    throwIfAborted(options.signal);

    const call = new AbortController();
    const abort = (): void => call.abort(options.signal?.reason);
    options.signal?.addEventListener('abort', abort);
    this.calls.add(call);
    try {
      return await this.mutex.run(async () => {
        const sender = new CommandSender(this, this.live.conversation(), { ...options, signal: call.signal });
        await recover(sender);
        return work(sender);
      }, call.signal);
    } finally {
      this.calls.delete(call);
      options.signal?.removeEventListener('abort', abort);
    }
  }

  run(options: RunOptions): Run {
    const plan = planRun(options);
    this.checkOpen();
    if (this.live.state.value.state === 'closed') this.live.conversation();
    const previous = this.runs.at(-1);
    if (previous && !previous.isStopping) {
      throw new ReaderError(
        'busy',
        `${this.name} is already running an inventory. Share that one, or stop it first.`,
      );
    }
    const context = { link: this.live, mutex: this.mutex, recorder: this.recorder, totals: this.totals };
    const run = new LiveRun(plan, context, previous?.finished, () => this.runs.shift());
    this.runs.push(run);
    return run.handle;
  }

  counters(): Counters {
    return { ...this.totals, reconnects: this.live.reconnects, queuedCalls: this.calls.size };
  }

  close(failure?: Error): Promise<void> {
    if (this.closing === undefined) {
      this.failure = failure;
      this.closing = this.shutDown();
    }
    return this.closing;
  }

  private async shutDown(): Promise<void> {
    const runs = [...this.runs];
    this.isOpen = false;
    this.heartbeat?.unsubscribe();
    for (const run of runs) run.stop(this.failure);
    for (const call of this.calls) call.abort(this.live.closed());

    const allFinished = Promise.all(runs.map((run) => run.finished));
    const idle = allFinished.then(() => this.mutex.run(() => this.runCleanups()));
    await atMost(this.scheduler, SHUTDOWN_MS, idle);
    await this.live.close(this.failure);
    await allFinished;
    await this.recorder?.close().catch(() => undefined);
  }

  private async runCleanups(): Promise<void> {
    if (this.cleanups.isAnyDue) await recover(new CommandSender(this, this.live.conversation()));
  }

  private checkOpen(): void {
    if (!this.isOpen) throw this.failure ?? this.live.closed();
  }

  private scheduleIdleCheck(delayMs: number): void {
    this.heartbeat?.unsubscribe();
    if (this.isOpen && this.live.isUp)
      this.heartbeat = this.scheduler.schedule(() => void this.checkIdleLink(), delayMs);
  }

  /** An unplug or a half-open socket may show only when something is sent, so an idle reader is asked now and then. */
  private async checkIdleLink(): Promise<void> {
    const conversation = this.live.conversation();
    const limitMs = conversation.inTriggeredRun ? TRIGGERED_SILENCE_MS : this.live.probeAfterMs;
    const silentMs = Math.abs(this.scheduler.now() - conversation.wire.heardAt);
    if (this.mutex.isHeld) return this.scheduleIdleCheck(this.live.probeAfterMs);
    if (silentMs < limitMs && !this.readerState.mayHaveReset)
      return this.scheduleIdleCheck(limitMs - silentMs);

    const probe = async (): Promise<void> => {
      await conversation.resync(true);
      await recover(new CommandSender(this, conversation));
    };
    // A dead link has dropped itself by now, and anything else is tried again next time.
    await this.mutex.run(probe).catch(() => undefined);
    this.scheduleIdleCheck(this.live.probeAfterMs);
  }
}
