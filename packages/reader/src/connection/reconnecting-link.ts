import { TransportError, type Transport } from '@rxfid/transport';
import { BehaviorSubject } from 'rxjs';
import { abortError, hasCode, ReaderError, throwIfAborted, toError } from '../error.js';
import { atMost, realTime, sleep, type Scheduler } from '../scheduler.js';
import { PendingCleanups } from '../state/pending-cleanups.js';
import { ReaderState } from '../state/reader-state.js';
import { recover } from '../state/recover.js';
import { CommandSender, type Cleanup, type Device } from '../state/command-sender.js';
import { ConfirmedReplies } from './confirmed-replies.js';
import { Conversation } from './conversation.js';
import { ExitStop } from './exit-stop.js';
import { retryFirstConnection } from './first-connection.js';
import { Handshake, waitUntilReady } from './handshake.js';
import { openWire } from './open-wire.js';
import { backoffDelayMs, type Backoff, type ConnectOptions } from './options.js';
import type { Closed, LinkState } from './link-state.js';
import type { CaptureRecorder } from '../capture/recorder.js';

const RELEASE_TIMEOUT_MS = 1000;

/** Keeps a conversation with one reader going, through as many connections as it takes. */
export class ReconnectingLink implements Device {
  readonly name: string;
  readonly scheduler: Scheduler;
  readonly probeAfterMs: number;
  readonly readerState = new ReaderState(() => this.isUp && this.reportConnected());
  readonly cleanups = new PendingCleanups<Cleanup>();
  readonly state = new BehaviorSubject<LinkState>({ state: 'connected' });
  reconnects = 0;

  /** The conversation that calls may use. It is set only after a good handshake. */
  private current: Conversation | undefined;
  private opening: Conversation | undefined;
  private released: Promise<void> = Promise.resolve();
  private readonly handshake = new Handshake();
  private readonly exitStop = new ExitStop();
  private readonly replies: ConfirmedReplies;
  private readonly closing = new AbortController();
  private readonly backoff: Backoff | undefined;

  constructor(
    private readonly transport: Transport,
    private readonly options: ConnectOptions,
    private readonly recorder: CaptureRecorder | undefined,
    private readonly onPossibleReset: () => void,
  ) {
    const { reconnect = true } = options;
    this.name = transport.name;
    this.scheduler = options.scheduler ?? realTime;
    this.replies = new ConfirmedReplies(this.scheduler);
    this.probeAfterMs = options.probeAfterMs ?? 5000;
    this.backoff = reconnect === true ? {} : reconnect || undefined;
  }

  get reconnectsByItself(): boolean {
    return this.backoff !== undefined;
  }

  get isUp(): boolean {
    return this.current !== undefined;
  }

  /** The conversation. Throws the reason if there is none. */
  conversation(): Conversation {
    if (this.current) return this.current;
    throw this.whyDown();
  }

  checkUp(): void {
    if (!this.isUp) throw this.whyDown();
  }

  closed(): ReaderError {
    return new ReaderError('closed', `The reader on ${this.name} was closed.`);
  }

  async open(): Promise<void> {
    const { signal } = this.options;
    const abort = (): void => this.closing.abort(signal?.reason);
    const attempt = (): Promise<Conversation> =>
      this.establish().catch(async (error: unknown) => {
        await this.released;
        throw error;
      });
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    try {
      this.current = await retryFirstConnection(attempt, this.options, this.scheduler, this.closing.signal);
      throwIfAborted(this.closing.signal);
    } finally {
      signal?.removeEventListener('abort', abort);
    }
  }

  /** Gives up the connection, and gets another if that is wanted. */
  drop(error: Error): void {
    const conversation = this.current;
    if (conversation === undefined) return;
    this.current = undefined;
    this.release(conversation, this.disconnected(error));
    this.readerState.suspectReset();
    if (this.backoff) void this.reconnect(error, this.backoff);
    else this.reportClosed({ error });
  }

  /** Ends the link for good. Whoever waits for the reader gets `reason`. {@link reportClosed} must follow. */
  disconnect(reason: Error = this.closed()): Promise<void> {
    this.closing.abort(this.closed());
    if (this.current) this.release(this.current, reason);
    this.current = undefined;
    return this.released;
  }

  /** Gives the link its last state. The first error stands, and a later `captureError` is added to it. */
  reportClosed({ error, captureError }: Pick<Closed, 'error' | 'captureError'>): void {
    const state = this.state.value;
    if (state.state === 'closed') return captureError && this.state.next({ ...state, captureError });
    this.state.next({
      state: 'closed',
      ...(this.cleanups.isAnyUnfinished && { unrestored: true }),
      ...((error ?? captureError) && { error: error ?? captureError }),
      ...(captureError && { captureError }),
    });
  }

  private reportConnected(): void {
    const refused = this.readerState.refusedSettings;
    this.state.next({ state: 'connected', ...(refused.length > 0 && { refused }) });
  }

  private async reconnect(cause: Error, backoff: Backoff): Promise<void> {
    const { signal } = this.closing;
    for (let attempt = 1, error = cause; !signal.aborted; attempt++) {
      this.state.next({ state: 'reconnecting', attempt, error });
      await Promise.all([this.released, sleep(this.scheduler, backoffDelayMs(attempt, backoff), signal)]);
      try {
        this.readerState.retryRefusedSettings();
        const conversation = await this.establish();
        if (signal.aborted) return this.release(conversation, this.closed());
        this.current = conversation;
        this.reconnects++;
        return this.reportConnected();
      } catch (failure) {
        error = toError(failure);
      }
    }
  }

  /** Opens a connection, synchronizes, and puts back whatever the reader may have lost. */
  private async establish(): Promise<Conversation> {
    const { signal } = this.closing;
    throwIfAborted(signal);
    const conversation = (this.opening = this.createConversation());
    const abort = (): void => this.release(conversation, abortError(signal));
    signal.addEventListener('abort', abort);
    try {
      await openWire(this.transport, conversation.wire, this.exitStop);
      await waitUntilReady(conversation.wire, this.options.readyTimeoutMs ?? 0);
      await recover(new CommandSender(this, conversation));
      if (conversation.wire.failure) throw conversation.wire.failure;
      return conversation;
    } catch (error) {
      this.release(conversation, toError(error));
      throw error;
    } finally {
      this.opening = undefined;
      signal.removeEventListener('abort', abort);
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
      replies: this.replies,
      exitStop: this.exitStop,
      readerState: this.readerState,
      onPossibleReset: () => {
        this.readerState.suspectReset();
        this.onPossibleReset();
      },
      lost: (conversation, error) => {
        if (conversation === this.current) this.drop(error);
        else if (conversation === this.opening) this.release(conversation, this.disconnected(error));
      },
    });
  }

  private release({ wire }: Conversation, reason: Error): void {
    if (!wire.failure) this.released = atMost(this.scheduler, RELEASE_TIMEOUT_MS, wire.close(reason));
  }

  private whyDown(): ReaderError {
    const state = this.state.value;
    return state.state !== 'connected' && state.error ? this.disconnected(state.error) : this.closed();
  }

  private disconnected(cause: Error): ReaderError {
    const saysSo =
      cause instanceof TransportError ? cause.code === 'link-lost' : hasCode(cause, 'disconnected');
    const message = saysSo ? cause.message : `The link to ${this.name} is down. ${cause.message}`;
    return new ReaderError('disconnected', message, { cause });
  }
}
