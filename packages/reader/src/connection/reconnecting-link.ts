import type { Frame } from '@rxfid/codec';
import type { Transport } from '@rxfid/transport';
import { BehaviorSubject } from 'rxjs';
import { abortError, ReaderError, toError } from '../error.js';
import { atMost, deadline, realTime, sleep, type Scheduler } from '../scheduler.js';
import { PendingCleanups } from '../state/pending-cleanups.js';
import { ReaderState } from '../state/reader-state.js';
import { recover } from '../state/recover.js';
import { CommandSender, type Cleanup, type Device } from '../state/command-sender.js';
import { Conversation } from './conversation.js';
import { Handshake } from './handshake.js';
import { backoffDelayMs, type Backoff, type ConnectOptions } from './options.js';
import { transition, type LinkChange, type LinkState } from './link-state.js';
import type { CaptureRecorder } from '../capture/recorder.js';

const OPEN_TIMEOUT_MS = 15_000;
const RELEASE_TIMEOUT_MS = 1000;

export interface LinkListeners {
  frame(frame: Frame, time: number): void;
  onPossibleReset(): void;
}

/** Keeps a conversation with one reader going, through as many connections as it takes. */
export class ReconnectingLink implements Device {
  readonly name: string;
  readonly scheduler: Scheduler;
  readonly probeAfterMs: number;
  readonly readerState = new ReaderState();
  readonly cleanups = new PendingCleanups<Cleanup>();
  readonly state = new BehaviorSubject<LinkState>({ state: 'connected' });
  reconnects = 0;

  /** The conversation that calls may use. It is set only after a good handshake. */
  private current: Conversation | undefined;
  private opening: Conversation | undefined;
  private released: Promise<void> = Promise.resolve();
  private readonly handshake = new Handshake();
  private readonly closing = new AbortController();
  private readonly backoff: Backoff | undefined;

  constructor(
    private readonly transport: Transport,
    private readonly options: ConnectOptions,
    private readonly recorder: CaptureRecorder | undefined,
    private readonly listeners: LinkListeners,
  ) {
    const { reconnect = true } = options;
    this.name = transport.name;
    this.scheduler = options.scheduler ?? realTime;
    this.probeAfterMs = options.probeAfterMs ?? 5000;
    this.backoff = reconnect === true ? {} : reconnect || undefined;
  }

  get reconnectsByItself(): boolean {
    return this.backoff !== undefined;
  }

  get isUp(): boolean {
    return this.current !== undefined;
  }

  /** The conversation, or the reason why there is none. */
  conversation(): Conversation {
    if (this.current) return this.current;
    const state = this.state.value;
    throw state.state !== 'connected' && state.error ? this.disconnected(state.error) : this.closed();
  }

  closed(): ReaderError {
    return new ReaderError('closed', `The reader on ${this.name} was closed.`);
  }

  async open(signal: AbortSignal | undefined): Promise<void> {
    try {
      this.current = await this.establish(signal);
    } catch (error) {
      await this.released;
      throw error;
    }
  }

  /** Gives up the connection, and gets another if that is wanted. */
  drop(error: Error): void {
    const conversation = this.current;
    if (conversation === undefined) return;
    this.current = undefined;
    this.release(conversation, this.disconnected(error));
    this.readerState.suspectReset();
    this.change({ type: 'down', error, retry: this.reconnectsByItself });
    if (this.backoff) void this.reconnect(this.backoff);
  }

  /** Ends the link for good. `error` is the cause, unless the user asked for it. */
  async close(error?: Error): Promise<void> {
    this.closing.abort(this.closed());
    if (this.current) this.release(this.current, error ?? this.closed());
    this.current = undefined;
    this.change(error ? { type: 'down', error, retry: false } : { type: 'close' });
    await this.released;
  }

  private async reconnect(backoff: Backoff): Promise<void> {
    const { signal } = this.closing;
    for (let state = this.state.value; state.state === 'reconnecting'; state = this.state.value) {
      await Promise.all([
        this.released,
        sleep(this.scheduler, backoffDelayMs(state.attempt, backoff), signal),
      ]);
      try {
        const conversation = await this.establish(signal);
        if (signal.aborted) return this.release(conversation, this.closed());
        this.current = conversation;
        this.reconnects++;
        return this.change({ type: 'up' });
      } catch (error) {
        this.change({ type: 'down', error: toError(error), retry: true });
      }
    }
  }

  /** Opens a connection, synchronizes, and puts back whatever the reader may have lost. */
  private async establish(signal: AbortSignal | undefined): Promise<Conversation> {
    if (signal?.aborted) throw abortError(signal);
    const conversation = (this.opening = this.createConversation());
    const abort = (): void => signal && this.release(conversation, abortError(signal));
    signal?.addEventListener('abort', abort);
    try {
      await this.attach(conversation);
      await recover(new CommandSender(this, conversation));
      if (conversation.wire.failure) throw conversation.wire.failure;
      return conversation;
    } catch (error) {
      this.release(conversation, toError(error));
      throw error;
    } finally {
      this.opening = undefined;
      signal?.removeEventListener('abort', abort);
    }
  }

  /** A transport that ignores its signal must not hold up a time-out or `close()`, so the wait is on the wire. */
  private async attach({ wire }: Conversation): Promise<void> {
    const cancel = new AbortController();
    const timeout = new ReaderError('timeout', `${this.name} did not open within ${OPEN_TIMEOUT_MS} ms.`);
    const timer = deadline(this.scheduler, OPEN_TIMEOUT_MS, () => void wire.close(timeout));
    try {
      const opened = this.transport.open(wire, cancel.signal).then((connection) => wire.attach(connection));
      await Promise.race([opened, wire.whenClosed]);
      if (wire.failure) throw wire.failure;
    } catch (error) {
      cancel.abort(error);
      throw error;
    } finally {
      timer.unsubscribe();
    }
  }

  private createConversation(): Conversation {
    return new Conversation({
      name: this.name,
      scheduler: this.scheduler,
      timeoutMs: this.options.timeoutMs ?? 2000,
      probeAfterMs: this.probeAfterMs,
      recorder: this.recorder,
      handshake: this.handshake,
      frame: (frame, time) => this.listeners.frame(frame, time),
      onPossibleReset: () => {
        this.readerState.suspectReset();
        this.listeners.onPossibleReset();
      },
      changed: () => this.readerState.markChanged(),
      lost: (conversation, error) => {
        if (conversation === this.current) this.drop(error);
        else if (conversation === this.opening) this.release(conversation, this.disconnected(error));
      },
    });
  }

  private release({ wire }: Conversation, reason: Error): void {
    if (!wire.failure) this.released = atMost(this.scheduler, RELEASE_TIMEOUT_MS, wire.close(reason));
  }

  private disconnected(cause: Error): ReaderError {
    const saysSo = cause.message.startsWith('Lost the link');
    const message = saysSo ? cause.message : `The link to ${this.name} is down. ${cause.message}`;
    return new ReaderError('disconnected', message, { cause });
  }

  private change(change: LinkChange): void {
    const next = transition(this.state.value, change, this.cleanups.isAnyUnfinished);
    if (next !== this.state.value) this.state.next(next);
  }
}
