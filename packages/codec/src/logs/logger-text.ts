// A logger puts its own text around each line of the reader's: a time, a host, a level, perhaps quotes.

/** How the lines start that only a reader prints. */
const READER_TEXT =
  /(?<![0-9A-Z_])(?:TAG=[0-9A-F]{4}|X(?:RD|WR)\d=|ST(?:ART|OP)INVENTORY|NOTAG(?![0-9A-Z])|READY>)/;
/** A line that is the reader's from its first character, even if it is damaged. A stop key may be echoed in front. */
const BARE_LINE =
  /^(?:[0-9A-Z]?(?:TAG=[0-9A-F]{4}|STOPINVENTORY|NOTAG$)|TAG=[0-9A-F]*(?:$| X)|X(?:RD|WR)\d=|STARTINVENTORY|READY>)/;
/** Line ends as loggers spell them out. */
const SPELT_LINE_ENDS = /(?:\\[RN]|\\X0[AD]|#01[25]|<(?:CR|LF|0[AD])>|\[(?:CR|LF)\]|\^M)+/g;

/** A longer prefix is more likely a paragraph, and its shape would be slow to match. */
const MAX_SHAPE_LENGTH = 512;

/** A line of a log, taken apart. */
export interface LoggedLine {
  /** The logger's own text, in which the time may stand. */
  readonly label: string;
  /** What the reader printed or was sent. A logger that spells out line ends may put several lines in one. */
  readonly lines: readonly string[];
}

/**
 * Finds the reader's text in the lines of any logger. A line of an inventory shows where the logger's prefix ends. For
 * other lines, such as replies and blank ones, a prefix of the same shape is taken off.
 */
export class LoggerText {
  private prefix = '';
  private shape: RegExp | undefined;

  /** @param line - In upper case. */
  split(line: string): LoggedLine {
    // JSON may escape the end of the prompt.
    const text = line.includes('\\U003E') ? line.replaceAll('\\U003E', '>') : line;
    const isBare = BARE_LINE.test(text);
    if (isBare) this.forgetPrefix();
    const start = isBare ? 0 : this.endOfPrefix(text);
    const prefix = text.slice(0, start);
    const rest = text.slice(start);
    const end = start === 0 ? rest.length : endOfMessage(prefix, rest);
    return {
      label: prefix + rest.slice(end),
      lines: rest.slice(0, end).replace(SPELT_LINE_ENDS, '\n').trimEnd().split('\n'),
    };
  }

  /** Says that a line of the reader's had no prefix, so what stands before the next ones is more likely damage. */
  forgetPrefix(): void {
    this.prefix = '';
  }

  private endOfPrefix(text: string): number {
    const start = text.search(READER_TEXT);
    // A memory result belongs to the tag before it. If that had no prefix, this text may be what is left of another tag.
    const isStrayResult = this.prefix === '' && text.startsWith('X', start);
    if (start > 0 && !isStrayResult && !isCutLine(text, start)) {
      this.prefix = text.slice(0, start);
      this.shape = undefined;
      return start;
    }
    if (this.prefix === '' || this.prefix.length > MAX_SHAPE_LENGTH) return 0;
    this.shape ??= shapeOf(this.prefix);
    return this.shape.exec(text)?.[0].length ?? 0;
  }
}

/** After a reset, a prompt follows whatever was being printed, and that is no prefix. */
function isCutLine(text: string, start: number): boolean {
  return text.startsWith('READY>', start) && /TAG=[0-9A-F]{0,3} ?$/.test(text.slice(0, start));
}

/** Matches the prefixes that differ from this one only in their words, numbers and spacing. */
function shapeOf(prefix: string): RegExp {
  const source = prefix.replace(/[0-9A-Z]+| +|[^]/g, (part) => {
    if (/^[0-9A-Z]/.test(part)) return '[0-9A-Z]+';
    return part.startsWith(' ') ? '(?: +|$)' : `\\x${part.charCodeAt(0).toString(16).padStart(2, '0')}`;
  });
  return new RegExp(`^${source}`);
}

/** Where a quoted message ends, or a column that is followed by others. */
function endOfMessage(prefix: string, rest: string): number {
  const separator = /([,;|]) *$/.exec(prefix)?.[1];
  const ends = ['"', "'"].filter((quote) => prefix.includes(quote)).concat(separator ?? []);
  return Math.min(rest.length, ...ends.map((end) => rest.indexOf(end)).filter((at) => at >= 0));
}
