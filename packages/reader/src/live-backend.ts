import type { Transport } from '@rxfid/transport';
import { takeWhile, type Observable } from 'rxjs';
import type { Backend, Counters } from './backend.js';
import { hasCode, ReaderError, throwIfAborted, toError } from './error.js';
import { confirming } from './connection/channel.js';
import { IdleCheck } from './connection/idle-check.js';
import { ReconnectingLink } from './connection/reconnecting-link.js';
import type { ConnectOptions } from './connection/options.js';
import type { LinkState } from './connection/link-state.js';
import { CaptureRecorder } from './capture/recorder.js';
import { RunTotals } from './inventory/event-builder.js';
import { LiveRun } from './inventory/live-run.js';
import { planRun, type RunOptions } from './inventory/options.js';
import type { Run } from './inventory/run.js';
import { atMost, monotonicNow, type Scheduler } from './scheduler.js';
import { Mutex } from './state/mutex.js';
import { recover } from './state/recover.js';
import { CommandSender, type SenderOptions } from './state/command-sender.js';

/** How long `close()` waits for the radio to stop and for clean-up. */
const SHUTDOWN_MS = 2000;
/** How long `close()` takes at most, with the release of the link and the end of the capture. */
const CLOSE_LIMIT_MS = 3000;

/** A reader on a live link: takes turns between calls, inventories and checks of an idle link, and ends them all on close. */
export class LiveBackend implements Backend {
  readonly name: string;
  readonly scheduler: Scheduler;
  readonly link: Observable<LinkState>;

  private readonly device: ReconnectingLink;
  private readonly recorder: CaptureRecorder | undefined;
  private readonly mutex = new Mutex();
  private readonly totals = new RunTotals();
  private readonly idleCheck: IdleCheck;
  /** The calls that are running or waiting, each with what aborts it. */
  private readonly calls = new Map<AbortController, SenderOptions>();
  /** The run that has the radio, and behind it any that wait for it to finish stopping. */
  private readonly runs: LiveRun[] = [];
  private isOpen = false;
  private closing: Promise<void> | undefined;
  private failure: Error | undefined;

  constructor(transport: Transport, options: ConnectOptions) {
    const sinks = [options.record, options.trace && { write: options.trace }].filter(
      (sink) => sink !== undefined,
    );
    // The sink fails in the middle of a write or a chunk, which must finish first.
    const onFailure = (error: Error): void => queueMicrotask(() => void this.close(error));
    this.recorder = sinks.length > 0 ? new CaptureRecorder(sinks, onFailure) : undefined;
    this.device = new ReconnectingLink(transport, options, this.recorder, () =>
      this.idleCheck.onPossibleReset(),
    );
    this.idleCheck = new IdleCheck(this.device, this.mutex);
    this.name = this.device.name;
    this.scheduler = this.device.scheduler;
    this.link = this.device.state.pipe(takeWhile(({ state }) => state !== 'closed', true));
  }

  async open(): Promise<void> {
    this.recorder?.note({ kind: 'connect', name: this.name }, this.scheduler.now());
    try {
      await this.device.open();
      if (this.closing) throw this.device.closed();
    } catch (error) {
      await this.close();
      throw this.failure ?? error;
    }
    this.isOpen = true;
    this.idleCheck.start();
  }

  async exclusive<Value>(
    work: (sender: CommandSender) => Promise<Value>,
    options: SenderOptions,
  ): Promise<Value> {
    this.checkOpen();
    this.device.checkUp();
    this.mutex.checkRoom();
    throwIfAborted(options.signal);

    const call = new AbortController();
    const abort = (): void => call.abort(options.signal?.reason);
    options.signal?.addEventListener('abort', abort);
    this.askCallsToMakeWay();
    this.calls.set(call, options);
    try {
      return await this.mutex.run(async () => {
        const conversation = this.device.conversation();
        await recover(new CommandSender(this.device, conversation));
        const channel = options.forUser ? confirming(conversation) : conversation;
        return work(new CommandSender(this.device, channel, { ...options, signal: call.signal }));
      }, call.signal);
    } catch (error) {
      throw this.failure && hasCode(error, 'closed') ? this.failure : error;
    } finally {
      this.calls.delete(call);
      options.signal?.removeEventListener('abort', abort);
    }
  }

  run(options: RunOptions): Run {
    const plan = planRun(options);
    this.checkOpen();
    if (this.device.state.value.state === 'closed') this.device.checkUp();
    const previous = this.runs.at(-1);
    if (previous && !previous.isStopping) {
      throw new ReaderError(
        'busy',
        `${this.name} is already running an inventory. Share that one, or stop it first.`,
      );
    }
    const context = { link: this.device, mutex: this.mutex, recorder: this.recorder, totals: this.totals };
    const run = new LiveRun(plan, context, previous?.finished, () => this.runs.shift());
    this.runs.push(run);
    this.askCallsToMakeWay();
    return run.handle;
  }

  counters(): Counters {
    return { ...this.totals, reconnects: this.device.reconnects, queuedCalls: this.calls.size };
  }

  close(failure?: Error): Promise<void> {
    if (this.closing === undefined) {
      this.failure = failure;
      this.closing = this.shutDown();
    }
    return this.closing;
  }

  private async shutDown(): Promise<void> {
    const endAt = monotonicNow(this.scheduler) + CLOSE_LIMIT_MS;
    const runs = [...this.runs];
    this.isOpen = false;
    this.idleCheck.stop();
    for (const run of runs) run.stop(this.failure);
    for (const call of this.calls.keys()) call.abort(this.device.closed());

    const allFinished = Promise.all(runs.map((run) => run.finished));
    const idle = allFinished.then(() => this.mutex.run(() => this.runCleanups()));
    await atMost(this.scheduler, SHUTDOWN_MS, idle);
    const released = this.device.disconnect(this.failure);
    await allFinished;
    const captureError = await this.finishCapture(endAt - monotonicNow(this.scheduler));
    this.device.reportClosed({ error: this.failure, captureError });
    await released;
  }

  /** Closes the capture's sink, and gives its failure if it has one or takes longer than `limitMs`. */
  private async finishCapture(limitMs: number): Promise<Error | undefined> {
    if (this.recorder === undefined) return undefined;
    const message = `The capture of ${this.name} did not finish in time, so its last records may be missing.`;
    let failure: Error | undefined = new ReaderError('timeout', message);
    const closed = this.recorder.close().then(
      () => (failure = undefined),
      (error: unknown) => (failure = toError(error)),
    );
    await atMost(this.scheduler, Math.max(0, Math.floor(limitMs)), closed);
    return failure;
  }

  private async runCleanups(): Promise<void> {
    if (this.device.cleanups.isAnyDue)
      await recover(new CommandSender(this.device, this.device.conversation()));
  }

  private askCallsToMakeWay(): void {
    for (const { onCallWaiting } of this.calls.values()) onCallWaiting?.();
  }

  private checkOpen(): void {
    if (!this.isOpen) throw this.failure ?? this.device.closed();
  }
}
