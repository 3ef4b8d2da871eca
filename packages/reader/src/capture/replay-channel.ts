import type { Frame } from '@rxfid/codec';
import { redactCommand } from '@rxfid/codec/internal';
import { ReaderError } from '../error.js';
import type {
  Channel,
  ExchangeOptions,
  FrameListener,
  StreamEnd,
  StreamOptions,
} from '../connection/channel.js';
import { MAX_REPLY_LINES } from '../connection/conversation.js';
import type { CaptureCursor } from './capture-cursor.js';

/** Answers each command with the reply that it got in the capture. It never looks past the start of the next run. */
export class ReplayChannel implements Channel {
  constructor(
    private readonly name: string,
    private readonly cursor: CaptureCursor,
  ) {}

  async exchange(command: string, options: ExchangeOptions = {}): Promise<Frame[]> {
    const frames: Frame[] = [];
    const answered = await this.play(command, (frame, line) => {
      if (frames.length < MAX_REPLY_LINES) frames.push(frame);
      options.onFrame?.(frame, line);
    });
    if (answered || options.promptOptional) return frames;
    throw new ReaderError('timeout', `${redactCommand(command)} got no answer in ${this.name}.`);
  }

  async stream(command: string, options: StreamOptions): Promise<StreamEnd> {
    return (await this.play(command, (frame, line) => options.onFrame?.(frame, line)))
      ? 'finished'
      : 'abandoned';
  }

  resync(): Promise<void> {
    return Promise.resolve();
  }

  markOutOfSync(): void {
    // A recorded reply is found by its command, so a replay is never out of sync.
  }

  /** Plays the reply to `command`, and says whether it ended with a prompt. */
  private async play(command: string, onFrame: FrameListener): Promise<boolean> {
    await this.seek(redactCommand(command));
    for (let entry = await this.cursor.peek(); entry; entry = await this.cursor.peek()) {
      if (entry.type === 'note' || (entry.type === 'command' && entry.text !== '')) break;
      this.cursor.take();
      if (entry.type !== 'frame') continue;
      if (entry.frame.type === 'prompt') return true;
      const { frame, line } = entry;
      onFrame(frame, () => line);
    }
    return false;
  }

  private async seek(command: string): Promise<void> {
    for (let entry = await this.cursor.peek(); entry; entry = await this.cursor.peek()) {
      if (entry.type === 'note' && entry.note.kind === 'run') break;
      this.cursor.take();
      if (entry.type === 'command' && entry.text === command) return;
    }
    throw new ReaderError('not-recorded', `${this.name} does not hold the command ${command} at this point.`);
  }
}
