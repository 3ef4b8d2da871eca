import type { Frame } from '@rxfid/codec';
import { isRepeatable, redactCommand, Reply, runsDescriptors } from '@rxfid/codec/internal';
import { ReaderError, unwrap } from '../error.js';
import type { Scheduler } from '../scheduler.js';
import {
  isInventoryFrame,
  type Channel,
  type ExchangeOptions,
  type StreamEnd,
  type StreamOptions,
} from './channel.js';
import type { ConfirmedReplies } from './confirmed-replies.js';
import type { ExitStop } from './exit-stop.js';
import type { Handshake } from './handshake.js';
import { InventoryStream } from './inventory-stream.js';
import type { ReaderState } from '../state/reader-state.js';
import type { CaptureRecorder } from '../capture/recorder.js';
import { Wire } from './wire.js';

export const MAX_REPLY_LINES = 1024;

export interface ConversationContext {
  readonly name: string;
  readonly scheduler: Scheduler;
  readonly timeoutMs: number;
  readonly probeAfterMs: number;
  readonly recorder: CaptureRecorder | undefined;
  readonly handshake: Handshake;
  readonly replies: ConfirmedReplies;
  readonly exitStop: ExitStop;
  readonly readerState: ReaderState;
  /** The reader did something that it was not asked to, and may have been reset. */
  onPossibleReset(): void;
  lost(conversation: Conversation, error: Error): void;
}

/** Keeps commands and replies paired on one connection. */
export class Conversation implements Channel {
  readonly wire: Wire;
  /** Whether the reader is in a run that a trigger started. */
  inTriggeredRun = false;

  private isInSync = false;
  /** A triggered run may end with a prompt, which is then no sign of a reset. */
  private promptMayFollow = false;
  private hasAnswered = false;

  constructor(private readonly context: ConversationContext) {
    this.wire = new Wire(context.scheduler, context.recorder, {
      unasked: (frame) => this.unasked(frame),
      lost: (error) => context.lost(this, error),
    });
  }

  async resync(force = false): Promise<void> {
    if (this.wire.failure) throw this.wire.failure;
    if (this.isInSync && !force) return;
    this.isInSync = false;
    if (!(await this.context.handshake.run(this.wire, this.context.timeoutMs))) throw this.giveUp();
    if (this.context.handshake.disarmedTriggers) this.context.readerState.markChanged();
    if (this.context.handshake.sawStrayPrompt && this.hasAnswered) this.context.onPossibleReset();
    this.isInSync = this.hasAnswered = true;
    this.inTriggeredRun = this.promptMayFollow = false;
  }

  markOutOfSync(): void {
    this.isInSync = false;
    this.context.onPossibleReset();
  }

  async exchange(command: string, options: ExchangeOptions = {}): Promise<Frame[]> {
    if (runsDescriptors(command) && !options.promptOptional) this.context.readerState.checkRadioAllowed();
    if (options.promptOptional) return this.ask(command, options);

    this.context.exitStop.sending(command);
    const frames = await this.ask(command, options);
    if (!(await this.isOwnReply(command, frames, options))) {
      this.abandon(command);
      this.context.onPossibleReset();
      const message = `${this.context.name} seems to have been reset during ${redactCommand(command)}.`;
      throw new ReaderError('bad-reply', message);
    }
    if (frames.every(({ type }) => type === 'fields')) this.context.exitStop.accepted(command);
    return frames;
  }

  async stream(command: string, options: StreamOptions): Promise<StreamEnd> {
    this.context.readerState.checkRadioAllowed();
    if (!this.isInSync) await this.resync();
    if (options.stop.aborted) return 'stopped';

    const { timeoutMs, probeAfterMs } = this.context;
    const limits = { timeoutMs, probeAfterMs, giveUp: () => void this.giveUp() };
    const stream = new InventoryStream(this.wire, options, limits);
    const end = await stream.run(command);
    // A stop character that met the run's own end earns a second prompt.
    if (stream.stopsSent > 0) this.isInSync = false;
    if (end === 'abandoned') this.markOutOfSync();
    if (stream.started || stream.stopsSent > 0) return end;

    const failed = `${command} failed on ${this.context.name}. `;
    if (stream.refusal) unwrap(Reply.of([stream.refusal]), failed);
    throw new ReaderError('bad-reply', `${failed}No inventory started.`);
  }

  /** Sends a command, and gives the frames before the prompt. */
  private async ask(command: string, options: ExchangeOptions, isRepeat = false): Promise<Frame[]> {
    const { signal, promptOptional = false, timeoutMs = this.context.timeoutMs } = options;
    if (!this.isInSync) await this.resync();

    if (isRepeat) this.context.recorder?.repeating(this.context.scheduler.now());
    const frames: Frame[] = [];
    let outcome: 'unanswered' | 'answered' | 'overrun' | 'interrupted' = 'unanswered';
    const until = (frame: Frame, line: () => string): boolean => {
      if (frame.type === 'prompt') outcome = 'answered';
      else if (isInventoryFrame(frame)) outcome = 'interrupted';
      else if (frames.push(frame) > MAX_REPLY_LINES) outcome = 'overrun';
      else options.onFrame?.(frame, line);
      return outcome !== 'unanswered';
    };
    try {
      await this.wire.wait(command, { timeoutMs, signal, until });
    } catch (error) {
      this.abandon(command);
      throw error;
    }
    this.conclude(command, outcome, promptOptional, timeoutMs);
    return frames;
  }

  private conclude(command: string, outcome: string, promptOptional: boolean, timeoutMs: number): void {
    if (outcome === 'answered' || (outcome === 'unanswered' && promptOptional)) return;
    this.abandon(command);
    // A start-up macro may hold an inventory, and the next command stops it.
    if (outcome === 'interrupted' && promptOptional) return;

    this.markOutOfSync();
    const [name, shown] = [this.context.name, redactCommand(command)];
    if (outcome === 'unanswered')
      throw new ReaderError('timeout', `${name} did not answer ${shown} within ${timeoutMs} ms.`);
    const fault = outcome === 'overrun' ? `more than ${MAX_REPLY_LINES} lines` : 'an inventory';
    throw new ReaderError('bad-reply', `${name} answered ${shown} with ${fault}.`);
  }

  /** Whether the frames answer the command, as far as `options` ask to check. The other source of frames is a reset. */
  private async isOwnReply(command: string, frames: Frame[], options: ExchangeOptions): Promise<boolean> {
    const { replies, handshake } = this.context;
    // A bare prompt or some text is what any reset prints, so it proves nothing even if it has been seen before.
    const isRecognisable = frames.length > 0 && frames.every(({ type }) => type !== 'text');
    const isDamaged = frames.some(({ type }) => type === 'discarded');
    if (!options.confirm || isDamaged) return isRecognisable || this.isLastReply(command);
    if (isRecognisable && replies.has(command, frames)) return true;
    // Resynchronizing would stop the run of a trigger that has just been armed.
    if (!isRepeatable(command))
      return (isRecognisable && runsDescriptors(command)) || this.isLastReply(command);

    const repeat = (): Promise<Frame[]> => this.ask(command, { ...options, onFrame: undefined }, true);
    return (
      (await replies.confirm(command, frames, repeat, handshake.fastestRoundTripMs)) &&
      (isRecognisable || this.isLastReply(command))
    );
  }

  /** After a reset the real reply may still be to come, and every later command would get the reply to the one before. */
  private async isLastReply(command: string): Promise<boolean> {
    this.context.handshake.abandoned(command);
    const surplus = this.wire.prompts - this.wire.writes;
    await this.resync(true);
    return this.wire.prompts - this.wire.writes <= surplus;
  }

  private abandon(command: string): void {
    this.isInSync = false;
    this.context.handshake.abandoned(command);
  }

  private unasked(frame: Frame): void {
    const wasInSync = this.isInSync;
    this.isInSync = false;
    if (isInventoryFrame(frame)) {
      this.inTriggeredRun = frame.type !== 'stop';
      this.promptMayFollow = true;
    } else if (frame.type === 'prompt' && this.promptMayFollow && !this.inTriggeredRun) {
      this.promptMayFollow = false;
    } else if (this.inTriggeredRun ? frame.type === 'prompt' : wasInSync) {
      this.inTriggeredRun = false;
      this.context.onPossibleReset();
    }
  }

  private giveUp(): Error {
    const { name, handshake } = this.context;
    const error = this.hasAnswered
      ? new ReaderError('timeout', `${name} has stopped answering.`)
      : handshake.explainFailure(name);
    this.context.lost(this, error);
    return this.hasAnswered ? (this.wire.failure ?? error) : error;
  }
}
