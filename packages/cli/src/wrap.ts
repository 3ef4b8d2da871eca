const DEFAULT_WIDTH = 80;
/** A hanging indent is given up if it would leave less than this for the text. */
const MIN_TEXT_WIDTH = 24;

/** The width to lay text out for: the terminal's, or 80 columns for a pipe or a file. */
export function widthOf(stream: NodeJS.WriteStream): number {
  return (stream.isTTY && stream.columns) || DEFAULT_WIDTH;
}

/**
 * Breaks long lines between words. The rest of a line stands under its last column, which starts after the last run of
 * two spaces. A word that is too long, such as an EPC or a path, is never cut, so that it can be copied.
 */
export function wrap(text: string, width: number): string {
  return text
    .split('\n')
    .flatMap((line) => wrapLine(line, width))
    .join('\n');
}

/** Wraps for a terminal only. In a log or a pipe, one message stays one line. */
export function wrapFor(stream: NodeJS.WriteStream, text: string): string {
  return stream.isTTY ? wrap(text, widthOf(stream)) : text;
}

/** Wraps a help page. An example that is too long gets the shell's mark for a continued line, so that it still runs. */
export function wrapHelp(text: string, width: number): string {
  const continued = process.platform === 'win32' ? ' `\n    ' : ' \\\n    ';
  const wrapExample = (line: string): string => {
    // A flag stays with its value, and a quoted value stays whole.
    const words = line.match(/(?:--[\w-]+ (?![-|<>]))?(?:'[^']*'|"[^"]*"|\S)+/g) ?? [];
    return `  ${fill(words, width - 4, width - 6).join(continued)}`;
  };
  return text
    .split('\n')
    .map((line) =>
      line.length > width && /^ {2}rxfid (?!.* {2})/.test(line) ? wrapExample(line) : wrap(line, width),
    )
    .join('\n');
}

function wrapLine(line: string, width: number): string[] {
  if (line.length <= width) return [line];
  const lastColumn = /^.* {2}(?=\S)/.exec(line.slice(0, Math.max(width - MIN_TEXT_WIDTH, 0)));
  const head = lastColumn?.[0] ?? '';
  const room = width - head.length;
  const lines = fill(line.slice(head.length).split(/ +/), room, room);
  return lines.map((text, index) => (index === 0 ? head : ' '.repeat(head.length)) + text);
}

function fill(words: readonly string[], firstWidth: number, laterWidth: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    const width = lines.length === 1 ? firstWidth : laterWidth;
    if (last !== undefined && last.length + 1 + word.length <= width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
