import { excerpt } from '../frames/printable.js';
import { createAssembler } from '../inventory/assembler.js';
import type { InventoryEvent } from '../inventory/events.js';
import { LineSplitter } from './line-splitter.js';
import { visibleText, withoutSecrets } from './line-text.js';
import { SkippedLines, type LogReport } from './report.js';
import { SavedScan, type SavedLine } from './saved-scan.js';
import { TerminalLog } from './terminal-log.js';
import { withoutUtf16 } from './utf16.js';

/** Options of {@link createLogDecoder}. */
export interface LogDecoderOptions {
  /** What to call the results of descriptors 0 to 3. Default: `xrd0` to `xrd3`. */
  readonly xdata?: readonly string[];
  /**
   * When the log began, in milliseconds since the Unix epoch, for a log whose lines carry no date. Default: 0, so
   * that the same log always gives the same events.
   */
  readonly startTime?: number;
}

/** Turns the bytes of a log into events, however they are cut into chunks. */
export interface LogDecoder {
  /** Takes the next bytes, and reports each event that they complete. The chunk is not kept. */
  push(chunk: Uint8Array): void;
  /** Says that no more bytes follow. A run that is still open is reported as cut. */
  end(): LogReport;
}

/** The longest line of a terminal's log, with its timestamp and colour escapes. A saved scan may have longer ones. */
const MAX_TEXT_LINE_BYTES = 4096;
const [T, X, EQUALS] = ['T', 'X', '='].map((character) => character.charCodeAt(0));
const PRESENCE_ONLY =
  'it is a presence event, and those cannot be turned back into reads. Save reads too, with --dedupe, or record a capture';

/**
 * Makes a decoder for a terminal's or a logger's file, or for NDJSON or CSV that rxfid printed. It takes bounded memory,
 * and no content makes it throw.
 *
 * @example
 * ```ts
 * import { createLogDecoder } from '@rxfid/codec/logs';
 *
 * const decoder = createLogDecoder((event) => console.log(event));
 * decoder.push(new TextEncoder().encode('1797759001,TAG=3000E2003411B801010861355058\n'));
 * console.log(decoder.end().skippedLines); // 0
 * ```
 */
export function createLogDecoder(
  onEvent: (event: InventoryEvent) => void,
  options: LogDecoderOptions = {},
): LogDecoder {
  return new LineRouter(onEvent, options);
}

/** Gives each line to the reader of its kind, and keeps the report. */
class LineRouter implements LogDecoder {
  private readonly terminal: TerminalLog;
  private readonly savedScan = new SavedScan();
  private readonly skipped = new SkippedLines();
  private readonly splitter = new LineSplitter({
    line: (bytes, isPlain) => this.line(bytes, isPlain),
    tooLong: (start) => this.tooLong(withoutUtf16(start)),
  });
  private isLastLine = false;
  private savedTime = 0;

  constructor(
    private readonly onEvent: (event: InventoryEvent) => void,
    { xdata, startTime }: LogDecoderOptions,
  ) {
    const assembler = createAssembler((event) => this.emit(event), { xdataNames: xdata });
    this.terminal = new TerminalLog(assembler, startTime, {
      skip: () => this.skipped.skip(this.splitter.lineNumber),
      blame: (problem) => this.skipped.blame(this.splitter.lineNumber, problem),
    });
  }

  push(chunk: Uint8Array): void {
    this.splitter.push(chunk);
  }

  end(): LogReport {
    this.isLastLine = true;
    this.splitter.end();
    this.terminal.endRun();
    const isSavedScan = this.savedScan.isSeen;
    return {
      lines: this.splitter.lines,
      ...this.skipped.summary(),
      hasReaderOutput: isSavedScan || this.terminal.hasReaderOutput,
      timing: isSavedScan ? 'dates' : this.terminal.timing,
      ...(isSavedScan && { isSavedScan }),
    };
  }

  private line(withEnd: Uint8Array, isPlain: boolean): void {
    if (isPlain && !this.isLastLine && isTagOrResult(withEnd)) return this.terminal.pushPlain(withEnd);

    const bytes = withoutUtf16(withEnd.subarray(0, -1));
    const visible = visibleText(bytes.subarray(0, MAX_TEXT_LINE_BYTES));
    const saved = this.savedScan.read(bytes, visible);
    if (saved !== undefined) this.savedLine(saved, visible);
    else if (bytes.length > MAX_TEXT_LINE_BYTES) this.tooLong(bytes);
    else this.terminal.pushText(visible, this.isLastLine);
  }

  private tooLong(bytes: Uint8Array): void {
    this.terminal.pushTooLong(visibleText(bytes.subarray(0, MAX_TEXT_LINE_BYTES)));
  }

  private savedLine(line: SavedLine, visible: string): void {
    const { lineNumber } = this.splitter;
    if (line.kind === 'derived') this.skipped.blame(lineNumber, PRESENCE_ONLY);
    if (line.kind === 'damaged') {
      this.skipped.blame(lineNumber, line.problem);
      this.emit({ type: 'discarded', reason: line.reason, text: excerpt(visible), time: this.savedTime });
    }
    if (line.kind !== 'event') return;
    this.savedTime = line.event.time;
    if (line.event.type === 'read') this.skipped.noteRead();
    this.onEvent(line.event);
  }

  private emit(event: InventoryEvent): void {
    if (event.type === 'read') this.skipped.noteRead();
    if (event.type !== 'discarded') return this.onEvent(event);
    this.skipped.skip(this.splitter.lineNumber);
    this.onEvent({ ...event, text: withoutSecrets(event.text) });
  }
}

/** Whether a line starts as `TAG=` or `XRD0=` do, like nearly all the lines of a long log. */
function isTagOrResult(line: Uint8Array): boolean {
  return (line[0] === T && line[3] === EQUALS) || (line[0] === X && line[4] === EQUALS);
}
