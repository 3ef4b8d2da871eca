import { createDecoder } from '../frames/decoder.js';
import type { Frame } from '../frames/frame.js';
import { parseLine } from '../frames/line.js';
import { excerpt } from '../frames/printable.js';
import type { Assembler } from '../inventory/assembler.js';
import { CutLines } from './cut-lines.js';
import { LoggerText } from './logger-text.js';
import { TAG_LINE_PROBLEMS, type LogReport } from './report.js';
import { Timeline } from './timeline.js';
import { Timestamps } from './timestamps.js';

const PROMPT = 'READY>';
const INVENTORY_LINE = /^(?:TAG=|X(?:RD|WR)\d=|ST(?:ART|OP)INVENTORY|NOTAG$)/;
const INVENTORY_COMMAND = /^T(?:[1-6][0-9A-F]{0,2})?$/;
/** The key that stops a run is echoed in front of whatever the reader prints next. */
const STOP_KEY = /^[0-9A-Z](?=TAG=|STOPINVENTORY|NOTAG$)/;
const MENTIONS_TAG = /(?<![A-Z]{2})TAG ?=/;

/** Is told of the current line when it gives no event. */
export interface SkipListener {
  skip(): void;
  /** It is about a tag, and gives no read. */
  blame(problem: string): void;
}

/** Follows a conversation with a reader through the lines of a log, and passes the frames of its inventories on. */
export class TerminalLog {
  private readonly timestamps: Timestamps;
  private readonly timeline: Timeline;
  private readonly cutLines = new CutLines();
  private readonly loggerText = new LoggerText();
  private readonly decoder = createDecoder((frame) => this.take(frame));

  /** What the reader was doing at the last line. At a prompt, the next thing may be a typed command. */
  private place: 'unknown' | 'prompt' | 'reply' | 'run' = 'unknown';

  constructor(
    assembler: Assembler,
    startTime: number | undefined,
    private readonly listener: SkipListener,
  ) {
    this.timestamps = new Timestamps(startTime);
    this.timeline = new Timeline(assembler, startTime ?? 0);
  }

  get hasReaderOutput(): boolean {
    return this.place !== 'unknown';
  }

  get timing(): LogReport['timing'] {
    return this.timestamps.kind ?? (this.timeline.hasClock ? 'reader-clock' : 'none');
  }

  /** Takes a line that is just as the reader printed it, with its line end. This is the fast way. */
  pushPlain(bytes: Uint8Array): void {
    this.loggerText.forgetPrefix();
    this.decoder.push(bytes);
  }

  /** Takes any other line, in upper case. A file's last line may have been cut off. */
  pushText(visible: string, mayBeCut: boolean): void {
    const { label, lines } = this.loggerText.split(visible);
    if (label !== '') this.timestamps.find(label);
    for (const line of lines) {
      // No line end follows a prompt, so it shares its line with the typed command or, without echo, with the reply.
      const parts = line.split(PROMPT);
      parts.forEach((part, index) => {
        if (index > 0) this.take({ type: 'prompt' });
        this.text(part, mayBeCut || index < parts.length - 1);
      });
    }
  }

  pushTooLong(start: string): void {
    this.take({ type: 'discarded', reason: 'too-long', text: excerpt(start) });
  }

  /** Reports a run that is still open as cut. */
  endRun(): void {
    this.timeline.endRun();
  }

  private text(part: string, mayBeCut: boolean): void {
    const text = this.timestamps.strip(part.trim()).replace(STOP_KEY, '');
    if (text === '' || this.isTypedCommand(text)) return;
    const frame = parseLine(text);
    if (frame === undefined) return;
    const isCut = mayBeCut && this.cutLines.looksCut(frame);
    this.take(isCut ? { type: 'discarded', reason: 'truncated', text: excerpt(text) } : frame);
  }

  private isTypedCommand(text: string): boolean {
    if (this.place !== 'prompt') return this.place !== 'run' && INVENTORY_COMMAND.test(text);
    if (INVENTORY_LINE.test(text)) return false;
    this.place = 'reply';
    // A command may have been corrected with backspaces.
    return /^[A-Z][0-9A-Z]*(?:[\b\x7f][ 0-9A-Z]*)*$/.test(text);
  }

  private take(frame: Frame): void {
    switch (frame.type) {
      case 'start':
      case 'tag':
      case 'no-tag':
        this.place = 'run';
        break;
      case 'stop':
        this.place = 'reply';
        break;
      case 'prompt':
        this.place = 'prompt';
        break;
      case 'xdata':
        break;
      default:
        if (MENTIONS_TAG.test(frame.text)) {
          this.listener.blame(TAG_LINE_PROBLEMS[frame.type === 'discarded' ? frame.reason : 'unexpected']);
        }
        if (this.place === 'run' || INVENTORY_LINE.test(frame.text)) break;
        // Between runs, replies are in their place, and a title or a note is no event of any inventory.
        if (!this.isReply(frame)) this.listener.skip();
        return;
    }
    this.cutLines.follow(frame);
    this.timeline.push(frame, this.timestamps.take());
  }

  private isReply(frame: Frame): boolean {
    return this.place !== 'unknown' && (frame.type === 'fields' || frame.type === 'error');
  }
}
