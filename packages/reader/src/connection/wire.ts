import { createDecoder, type Frame } from '@rxfid/codec';
import { latin1Bytes } from '@rxfid/codec/internal';
import type { Connection, Receiver } from '@rxfid/transport';
import { abortError } from '../error.js';
import { deadline, monotonicNow, type Scheduler } from '../scheduler.js';
import type { FrameListener } from './channel.js';
import { withoutValue, type CaptureRecorder } from '../capture/recorder.js';

export interface WireListeners {
  /** A frame that nobody was waiting for. */
  unasked(frame: Frame): void;
  lost(error: Error): void;
}

/** The inventory that has the radio. It sees all that happens on the wire, whoever is waiting for a reply. */
export interface WireObserver {
  /** Takes every frame, with the time at which its last byte arrived. */
  readonly frames: { frame(frame: Frame, time: number): void };
  /** Is told before bytes are recorded, so that a note of its own comes first in a capture, as it does live. */
  beforeBytes(isReceived: boolean, time: number, monotonicTime: number): void;
}

interface Wait {
  readonly timeoutMs?: number;
  readonly signal?: AbortSignal;
  /** Says whether this frame ends the wait. */
  readonly until: (...frame: Parameters<FrameListener>) => boolean;
}

interface Waiter {
  readonly take: FrameListener;
  readonly fail: (error: Error) => void;
}

/** One connection, as frames in and commands out. It is used once, so a reconnect inherits nothing from it. */
export class Wire implements Receiver {
  /** When the last bytes came. */
  heardAt: number;
  /** Whether the reader's last word was a prompt, with nothing sent since. */
  atPrompt = false;
  /** How many commands and stop characters have gone out, and how many prompts have come. */
  writes = 0;
  prompts = 0;
  failure: Error | undefined;
  observer: WireObserver | undefined;
  /** Set by whoever waits, while it has no use for tag lines. They are nearly all of the traffic. */
  waiterSkipsTags = false;
  /** Resolves once the wire has a failure. */
  readonly whenClosed: Promise<void>;

  private heardAtMonotonic: number;
  private markClosed!: () => void;
  private connection: Connection | undefined;
  private waiter: Waiter | undefined;
  private readonly decoder = createDecoder(this.dispatch.bind(this));
  private readonly line = (): string => this.decoder.line();

  constructor(
    readonly scheduler: Scheduler,
    private readonly recorder: CaptureRecorder | undefined,
    private readonly listeners: WireListeners,
  ) {
    this.heardAt = scheduler.now();
    this.heardAtMonotonic = monotonicNow(scheduler);
    this.whenClosed = new Promise((resolve) => (this.markClosed = resolve));
  }

  /** How long ago the last bytes came, on a clock that does not step. */
  get silentMs(): number {
    return monotonicNow(this.scheduler) - this.heardAtMonotonic;
  }

  attach(connection: Connection): void {
    this.connection = connection;
    if (this.failure) void this.release();
  }

  data(chunk: Uint8Array): void {
    if (this.failure) return;
    this.heardAt = this.scheduler.now();
    this.heardAtMonotonic = monotonicNow(this.scheduler);
    this.observer?.beforeBytes(true, this.heardAt, this.heardAtMonotonic);
    this.recorder?.received(chunk, this.heardAt);
    this.decoder.push(chunk);
  }

  lost(error: Error): void {
    this.listeners.lost(error);
  }

  /** Sends a command. An empty one is the stop character. */
  write(command: string): void {
    if (this.failure) return;
    this.atPrompt = false;
    this.writes++;
    this.connection?.write(latin1Bytes(`${command}\r`));
    const time = this.scheduler.now();
    this.observer?.beforeBytes(false, time, monotonicNow(this.scheduler));
    this.recorder?.sent(command, time);
  }

  /** Sends `command`, if there is one, and takes frames until one ends the wait. Gives false if the time ran out. */
  wait(command: string | undefined, { timeoutMs, signal, until }: Wait): Promise<boolean> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      if (signal?.aborted) return reject(abortError(signal));

      const settle = (outcome: boolean | Error): void => {
        this.waiter = undefined;
        this.waiterSkipsTags = false;
        timer?.unsubscribe();
        signal?.removeEventListener('abort', abort);
        if (outcome instanceof Error) reject(outcome);
        else resolve(outcome);
      };
      const abort = (): void => signal && settle(abortError(signal));
      const timer =
        timeoutMs === undefined ? undefined : deadline(this.scheduler, timeoutMs, () => settle(false));
      signal?.addEventListener('abort', abort);
      this.waiter = { take: (frame, line) => until(frame, line) && settle(true), fail: settle };
      if (command !== undefined) this.write(command);
    });
  }

  /** The line that the reader has begun and not ended. */
  unfinishedLine(): string {
    return this.line();
  }

  /** Ends the connection. Whoever waits, now or later, gets `reason`. */
  async close(reason: Error): Promise<void> {
    if (this.failure) return;
    this.failure = reason;
    this.markClosed();
    this.waiter?.fail(reason);
    this.heardAt = this.scheduler.now();
    this.observer?.beforeBytes(false, this.heardAt, monotonicNow(this.scheduler));
    this.recorder?.disconnected(this.heardAt);
    this.decoder.end();
    await this.release();
  }

  private async release(): Promise<void> {
    try {
      await this.connection?.close();
    } catch {
      // A link that is being given up has nothing more to report.
    }
  }

  private dispatch(decoded: Frame): void {
    // A capture keeps no more than this of a line that the end of the connection cut off, and must replay to the same events.
    const isCutOff =
      this.failure !== undefined && decoded.type === 'discarded' && decoded.reason === 'truncated';
    const frame = isCutOff ? { ...decoded, text: withoutValue(decoded.text) } : decoded;
    this.atPrompt = frame.type === 'prompt';
    if (this.atPrompt) this.prompts++;
    this.observer?.frames.frame(frame, this.heardAt);
    if (this.waiterSkipsTags && frame.type === 'tag') return;
    if (this.waiter) this.waiter.take(frame, this.line);
    else if (!this.failure) this.listeners.unasked(frame);
  }
}
