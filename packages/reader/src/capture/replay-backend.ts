import type { Recording } from '@rxfid/transport';
import { BehaviorSubject, takeWhile } from 'rxjs';
import type { Backend, Counters } from '../backend.js';
import { ReaderError, throwIfAborted } from '../error.js';
import type { ConnectOptions } from '../connection/options.js';
import type { LinkState } from '../connection/link-state.js';
import { RunTotals } from '../inventory/event-builder.js';
import { planRun, type RunOptions } from '../inventory/options.js';
import type { Run } from '../inventory/run.js';
import type { Scheduler } from '../scheduler.js';
import { PendingCleanups } from '../state/pending-cleanups.js';
import { ReaderState } from '../state/reader-state.js';
import { Mutex } from '../state/mutex.js';
import { CommandSender, type Cleanup, type SenderOptions } from '../state/command-sender.js';
import { CaptureCursor } from './capture-cursor.js';
import { ReplayChannel } from './replay-channel.js';
import { ReplayRun } from './replay-run.js';

/** A reader that plays a capture. Nothing is sent anywhere. */
export class ReplayBackend implements Backend {
  readonly name: string;
  readonly scheduler: Scheduler;
  readonly readerState = new ReaderState();
  readonly cleanups = new PendingCleanups<Cleanup>();

  private readonly state = new BehaviorSubject<LinkState>({ state: 'connected' });
  readonly link = this.state.pipe(takeWhile(({ state }) => state !== 'closed', true));

  private readonly closing = new AbortController();
  private readonly mutex = new Mutex();
  private readonly totals = new RunTotals();
  private readonly cursor: CaptureCursor;
  private current: ReplayRun | undefined;

  constructor(
    recording: Recording,
    private readonly options: ConnectOptions,
  ) {
    if (options.record)
      throw new ReaderError('invalid-argument', 'A replay cannot be recorded. Copy the capture instead.');
    this.name = recording.name;
    this.cursor = new CaptureCursor(recording, this.closing.signal, options.trace);
    this.scheduler = this.cursor.clock;
  }

  /** Reads the first record, so that a file that is no capture fails here. */
  async open(): Promise<void> {
    throwIfAborted(this.options.signal);
    await this.cursor.peek();
    this.cursor.clock.advanceTo(this.cursor.time);
  }

  async exclusive<Value>(
    work: (sender: CommandSender) => Promise<Value>,
    options: SenderOptions,
  ): Promise<Value> {
    this.checkIdle('not-recorded', 'cannot answer a command in the middle of a run');
    this.mutex.checkRoom();
    const sender = new CommandSender(this, new ReplayChannel(this.name, this.cursor), options);
    return this.mutex.run(() => work(sender), options.signal);
  }

  run(options: RunOptions): Run {
    const run = new ReplayRun(this.name, planRun(options), this.cursor, this.totals);
    this.checkIdle('busy', 'is already playing an inventory');
    this.current = run;
    void this.mutex.run(() => run.play()).then((finish) => finish());
    return run.handle;
  }

  counters(): Counters {
    return { ...this.totals, reconnects: 0, queuedCalls: this.mutex.waiting };
  }

  async close(): Promise<void> {
    if (this.closing.signal.aborted) return;
    this.current?.stop();
    this.closing.abort(new ReaderError('closed', `The replay of ${this.name} was closed.`));
    this.state.next({ state: 'closed' });
    // A source such as a pipe may never answer, and must not hold up the close.
    this.cursor.close().catch(() => undefined);
    await Promise.resolve();
  }

  private checkIdle(code: 'busy' | 'not-recorded', complaint: string): void {
    throwIfAborted(this.closing.signal);
    if (this.current && !this.current.isStopping)
      throw new ReaderError(code, `The replay of ${this.name} ${complaint}.`);
  }
}
