/** A line with something on it. */
export interface Line {
  /** Counted from 1, blank lines included. */
  readonly number: number;
  /** The line, trimmed, or `undefined` if it is too long. */
  readonly text: string | undefined;
}

/** Splits text at LF, CRLF or CR and skips blank lines. Ends with the first line that is too long. */
export async function* splitLines(pieces: AsyncIterable<string>, maxLength: number): AsyncGenerator<Line> {
  let number = 1;
  let line = '';
  let afterCr = false;

  for await (const piece of pieces) {
    if (piece === '') continue;
    const parts = piece.slice(afterCr && piece.startsWith('\n') ? 1 : 0).split(/\r\n?|\n/);
    afterCr = piece.endsWith('\r');

    for (const [index, part] of parts.entries()) {
      line += part;
      if (line.length > maxLength) {
        yield { number, text: undefined };
        return;
      }
      if (index === parts.length - 1) break;
      yield* unlessBlank(number++, line);
      line = '';
    }
  }
  // Some DOS tools end a text file with Ctrl-Z.
  yield* unlessBlank(number, line.endsWith('\x1a') ? line.slice(0, -1) : line);
}

function unlessBlank(number: number, line: string): Line[] {
  // Trimming also removes a byte-order mark.
  const text = line.trim();
  return text === '' ? [] : [{ number, text }];
}
