import { createAssembler, createDecoder, type Frame, type InventoryEvent } from '@rxfid/codec';
import { excerpt, parseLine } from '@rxfid/codec/internal';
import { CutLines } from './cut-lines.js';
import { LineSplitter } from './line-splitter.js';
import { visibleText, withoutSecrets } from './line-text.js';
import { Utf16Decoder } from './utf16-decoder.js';
import { Timeline } from './timeline.js';
import { Timestamps } from './timestamps.js';

/** What {@link decodeLog} made of a log. */
export interface LogReport {
  /** How many lines the log has. */
  readonly lines: number;
  /** Lines that were damaged, or were neither reader output nor a typed command. Blank lines do not count. */
  readonly skippedLines: number;
  /** The number of the first of them, from 1. */
  readonly firstSkippedLine?: number;
  /** Whether it has a prompt or a whole line of an inventory. If not, it is probably the wrong file. */
  readonly hasReaderOutput: boolean;
  /**
   * Where the events' times come from.
   *
   * - `dates`: timestamps with a date.
   * - `timestamps`: timestamps with no date, or with one that could be read in two ways. `startTime` gives the day.
   * - `reader-clock`: the clock on the tags' lines, counted from `startTime`.
   * - `none`: nothing. Every event has `startTime`, so no window ever ends.
   */
  readonly timing: 'dates' | 'timestamps' | 'reader-clock' | 'none';
}

const PROMPT = 'READY>';
const [T, X, EQUALS] = ['T', 'X', '='].map((character) => character.charCodeAt(0));
const INVENTORY_LINE = /^(?:TAG=|X(?:RD|WR)\d=|ST(?:ART|OP)INVENTORY|NOTAG$)/;
const INVENTORY_COMMAND = /^T(?:[1-6][0-9A-F]{0,2})?$/;
/** The key that stops a run is echoed in front of whatever the reader prints next. */
const STOP_KEY = /^[0-9A-Z](?=TAG=|STOPINVENTORY|NOTAG$)/;

/** Turns the bytes of a terminal's log into events. */
export class LogDecoder {
  private readonly timestamps: Timestamps;
  private readonly timeline: Timeline;
  private readonly cutLines = new CutLines();
  private readonly decoder = createDecoder((frame) => this.take(frame));
  private readonly splitter = new LineSplitter({
    line: (bytes, isPlain) => this.line(bytes, isPlain),
    tooLong: (start) =>
      this.take({ type: 'discarded', reason: 'too-long', text: excerpt(visibleText(start)) }),
  });
  private readonly utf16 = new Utf16Decoder((bytes) => this.splitter.push(bytes));

  /** What the reader was doing at the last line. At a prompt, the next thing may be a typed command. */
  private place: 'unknown' | 'prompt' | 'reply' | 'run' = 'unknown';
  private isLastLine = false;
  private skippedLines = 0;
  private firstSkippedLine: number | undefined;
  private lastSkippedLine = 0;

  constructor(
    private readonly onEvent: (event: InventoryEvent) => void,
    xdataNames: readonly string[] | undefined,
    startTime: number | undefined,
  ) {
    const assembler = createAssembler((event) => this.emit(event), { xdataNames });
    this.timestamps = new Timestamps(startTime);
    this.timeline = new Timeline(assembler, startTime ?? 0);
  }

  push(chunk: Uint8Array): void {
    this.utf16.push(chunk);
  }

  end(): LogReport {
    this.utf16.end();
    this.isLastLine = true;
    this.splitter.end();
    this.timeline.endRun();

    const { skippedLines, firstSkippedLine } = this;
    return {
      lines: this.splitter.lines,
      skippedLines,
      ...(firstSkippedLine !== undefined && { firstSkippedLine }),
      hasReaderOutput: this.place !== 'unknown',
      timing: this.timing(),
    };
  }

  private timing(): LogReport['timing'] {
    return this.timestamps.kind ?? (this.timeline.hasClock ? 'reader-clock' : 'none');
  }

  private line(bytes: Uint8Array, isPlain: boolean): void {
    if (isPlain && !this.isLastLine && isTagOrResult(bytes)) return this.decoder.push(bytes);

    // No line end follows a prompt, so it shares its line with the typed command or, without echo, with the reply.
    const [first = '', ...afterPrompts] = visibleText(bytes.subarray(0, -1)).split(PROMPT);
    this.text(first, afterPrompts.length > 0);
    afterPrompts.forEach((part, index) => {
      this.take({ type: 'prompt' });
      this.text(part, index < afterPrompts.length - 1);
    });
  }

  private text(part: string, endsAtPrompt: boolean): void {
    const text = this.timestamps.strip(part.trim()).replace(STOP_KEY, '');
    if (text === '' || this.isTypedCommand(text)) return;
    const frame = parseLine(text);
    if (frame === undefined) return;
    const isCut = (this.isLastLine || endsAtPrompt) && this.cutLines.looksCut(frame);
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
        if (this.place === 'run' || INVENTORY_LINE.test(frame.text)) break;
        // Between runs, replies are in their place, and a title or a note is no event of any inventory.
        if (!this.isReply(frame)) this.skip();
        return;
    }
    this.cutLines.follow(frame);
    this.timeline.push(frame, this.timestamps.take());
  }

  private isReply(frame: Frame): boolean {
    return this.place !== 'unknown' && (frame.type === 'fields' || frame.type === 'error');
  }

  private emit(event: InventoryEvent): void {
    if (event.type !== 'discarded') return this.onEvent(event);
    this.skip();
    this.onEvent({ ...event, text: withoutSecrets(event.text) });
  }

  private skip(): void {
    const { lineNumber } = this.splitter;
    if (lineNumber !== this.lastSkippedLine) this.skippedLines++;
    this.lastSkippedLine = lineNumber;
    this.firstSkippedLine ??= lineNumber;
  }
}

/** Whether a line starts as `TAG=` or `XRD0=` do, like nearly all the lines of a long log. */
function isTagOrResult(line: Uint8Array): boolean {
  return (line[0] === T && line[3] === EQUALS) || (line[0] === X && line[4] === EQUALS);
}
