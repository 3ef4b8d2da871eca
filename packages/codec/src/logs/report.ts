import type { DiscardReason } from '../frames/frame.js';

/** What was made of a log. */
export interface LogReport {
  /** How many lines the log has. */
  readonly lines: number;
  /** Lines that were damaged, or were neither reader output nor a typed command. Blank lines do not count. */
  readonly skippedLines: number;
  /** The number of the first of them, from 1. */
  readonly firstSkippedLine?: number;
  /** Whether it has a prompt, a whole line of an inventory, or is a saved scan. If not, it is probably the wrong file. */
  readonly hasReaderOutput: boolean;
  /**
   * Where the events' times come from.
   *
   * - `dates`: timestamps with a date.
   * - `timestamps`: timestamps with no date or no year, or with a date that could be read in two ways. `startTime` gives
   *   what they lack.
   * - `reader-clock`: the clock on the tags' lines, counted from `startTime`.
   * - `none`: nothing. Every event has `startTime`, so no window ever ends.
   */
  readonly timing: 'dates' | 'timestamps' | 'reader-clock' | 'none';
  /** Present if it is NDJSON or CSV that rxfid printed. */
  readonly isSavedScan?: true;
  /** Present if it has lines about tags and none of them gave a read: what is wrong with the first, as a sentence. */
  readonly problem?: string;
}

/** Why a `TAG=` line gives no read, in words. */
export const TAG_LINE_PROBLEMS: Readonly<Record<DiscardReason, string>> = {
  'too-long': 'it is too long. The line ends may have been lost',
  'not-text': 'it has characters that a reader does not print',
  'length-mismatch':
    'the hex after TAG= must be a PC word and an EPC of the length that it gives. The PC word may have been taken off',
  malformed: 'what follows TAG= is not hex and the fields that a TR100 prints',
  'bad-antenna': 'it ends in something other than the fields that a TR100 prints, or an antenna from 1 to 4',
  truncated: 'it is cut off',
  unexpected: 'TAG= is not followed at once by hex, or is joined to the text before it',
};

/** Counts the lines that gave nothing, and remembers why the first about a tag did not. */
export class SkippedLines {
  private count = 0;
  private first: number | undefined;
  private last = 0;
  private problem: string | undefined;
  private hasRead = false;

  skip(lineNumber: number): void {
    if (lineNumber !== this.last) this.count++;
    this.last = lineNumber;
    this.first ??= lineNumber;
  }

  blame(lineNumber: number, problem: string): void {
    this.problem ??= `Line ${lineNumber} gives no read, because ${problem}.`;
  }

  noteRead(): void {
    this.hasRead = true;
  }

  summary(): Pick<LogReport, 'skippedLines' | 'firstSkippedLine' | 'problem'> {
    return {
      skippedLines: this.count,
      ...(this.first !== undefined && { firstSkippedLine: this.first }),
      ...(this.problem !== undefined && !this.hasRead && { problem: this.problem }),
    };
  }
}
