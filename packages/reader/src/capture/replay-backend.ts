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
import { Knowledge } from '../state/reader-state.js';
import { Lock } from '../state/mutex.js';
import { Session, type SessionOptions } from '../state/command-sender.js';
import { Playhead } from './capture-cursor.js';
import { ReplayChannel } from './replay-channel.js';
import { ReplayRun } from './replay-run.js';

/** A reader that plays a capture. Nothing is sent anywhere. */
export class ReplayBackend implements Backend {
  readonly name: string;
  readonly scheduler: Scheduler;
  readonly knowledge = new Knowledge();

  private readonly state = new BehaviorSubject<LinkState>({ state: 'connected' });
  readonly link = this.state.pipe(takeWhile(({ state }) => state !== 'closed', true));

  private readonly closing = new AbortController();
  private readonly lock = new Lock();
  private readonly totals = new RunTotals();
  private readonly playhead: Playhead;
  private current: ReplayRun | undefined;

  constructor(
    recording: Recording,
    private readonly options: ConnectOptions,
  ) {
    if (options.record)
      throw new ReaderError('invalid-argument', 'A replay cannot be recorded. Copy the capture instead.');
    this.name = recording.name;
    this.playhead = new Playhead(recording, this.closing.signal, options.trace);
    this.scheduler = this.playhead.clock;
  }

  /** Reads the first record, so that a file that is no capture fails here. */
  async open(): Promise<void> {
    throwIfAborted(this.options.signal);
    await this.playhead.peek();
    this.playhead.clock.advanceTo(this.playhead.time);
  }

  async exclusive<Value>(
    work: (session: Session) => Promise<Value>,
    options: SessionOptions,
  ): Promise<Value> {
    this.checkIdle('not-recorded', 'cannot answer a command in the middle of a run');
    this.lock.checkRoom();
    const session = new Session(this, new ReplayChannel(this.name, this.playhead), options);
    return this.lock.run(() => work(session), options.signal);
  }

  run(options: RunOptions): Run {
    const run = new ReplayRun(this.name, planRun(options), this.playhead, this.totals);
    this.checkIdle('busy', 'is already playing an inventory');
    this.current = run;
    void this.lock.run(() => run.play()).then((finish) => finish());
    return run.handle;
  }

  counters(): Counters {
    return { ...this.totals, reconnects: 0, queuedCalls: this.lock.waiting };
  }

  async close(): Promise<void> {
    if (this.closing.signal.aborted) return;
    this.current?.stop();
    this.closing.abort(new ReaderError('closed', `The replay of ${this.name} was closed.`));
    this.state.next({ state: 'closed' });
    // A source such as a pipe may never answer, and must not hold up the close.
    this.playhead.close().catch(() => undefined);
    await Promise.resolve();
  }

  private checkIdle(code: 'busy' | 'not-recorded', complaint: string): void {
    throwIfAborted(this.closing.signal);
    if (this.current && !this.current.isStopping)
      throw new ReaderError(code, `The replay of ${this.name} ${complaint}.`);
  }
}
