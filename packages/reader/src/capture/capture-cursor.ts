import { createDecoder, type Frame } from '@rxfid/codec';
import { latin1 } from '@rxfid/codec/internal';
import type { CaptureRecord, Recording } from '@rxfid/transport';
import { ReaderError } from '../error.js';
import { markType, noteType, type Mark, type Note } from './notes.js';
import { CaptureTime } from './capture-time.js';

export type Entry =
  | { readonly type: 'command'; readonly text: string }
  | { readonly type: 'frame'; readonly frame: Frame; readonly line: string }
  | { readonly type: 'note'; readonly note: Note }
  | { readonly type: 'mark'; readonly mark: Mark };

/** Reads a capture as commands, frames and notes, and moves the capture's clock as they are taken. */
export class CaptureCursor {
  readonly clock = new CaptureTime();

  private readonly records: AsyncIterator<CaptureRecord>;
  private readonly decoder = createDecoder((frame) =>
    this.entries.push({ type: 'frame', frame, line: this.decoder.line() }),
  );
  private entries: Entry[] = [];
  private position = 0;
  private recordTime = 0;
  /** Whether the next command only confirms the reply before it, so that no call of a replay may match it. */
  private isRepeatNext = false;
  private loading: Promise<boolean> | undefined;

  constructor(
    private readonly recording: Recording,
    signal: AbortSignal,
    private readonly onRecord?: (record: CaptureRecord) => void,
  ) {
    this.records = recording.play(signal)[Symbol.asyncIterator]();
  }

  /** The next entry, if it is already at hand. */
  get ready(): Entry | undefined {
    return this.entries[this.position];
  }

  /** When the next entry happened. */
  get time(): number {
    return this.recordTime;
  }

  /** The next entry once it is due, or nothing at the end of the capture. It stays the next until it is taken. */
  async peek(): Promise<Entry | undefined> {
    while (this.ready === undefined) {
      this.loading ??= this.load().finally(() => (this.loading = undefined));
      if (!(await this.loading)) break;
    }
    return this.ready;
  }

  take(): void {
    const entry = this.entries[this.position++];
    if (entry?.type === 'mark' && entry.mark.mark === 'clock')
      this.clock.jumpTo(this.recordTime, entry.mark.steppedMs);
    this.clock.advanceTo(this.recordTime);
  }

  async close(): Promise<void> {
    await this.records.return?.();
  }

  private async load(): Promise<boolean> {
    const next = await this.records.next();
    if (next.done) return false;
    const record = next.value;
    this.onRecord?.(record);
    this.entries = [];
    this.position = 0;
    this.recordTime = record.time;

    if (record.type === 'note') this.addNote(record.note);
    else if (record.type === 'received') this.decoder.push(record.bytes);
    else this.addCommand(latin1(record.bytes).trim());
    return true;
  }

  private addCommand(typed: string): void {
    const text = typed.toUpperCase();
    this.entries.push({ type: 'command', text: this.isRepeatNext ? `${text} again` : text });
    this.isRepeatNext = false;
  }

  private addNote(note: Readonly<Record<string, unknown>>): void {
    if (note.repeat === true) this.isRepeatNext = true;
    if (markType.is(note)) return void this.entries.push({ type: 'mark', mark: note });
    // Any other note with no kind is somebody else's.
    if (!('kind' in note)) return;
    if (!noteType.is(note)) {
      throw new ReaderError(
        'not-recorded',
        `${this.recording.name} has a note that is damaged, or from a newer rxfid.`,
      );
    }
    if (note.kind === 'disconnected') this.decoder.end();
    this.entries.push({ type: 'note', note });
  }
}
