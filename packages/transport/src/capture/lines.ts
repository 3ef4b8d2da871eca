import { readLines } from '@rxfid/text';

/** A line with something on it. */
export interface Line {
  /** Counted from 1, blank lines included. */
  readonly number: number;
  /** The line, trimmed, or `undefined` if it is too long. */
  readonly text: string | undefined;
}

/** Numbers a file's lines and skips the blank ones. Ends with the first line that is too long. */
export async function* filledLines(
  chunks: AsyncIterable<Uint8Array | string>,
  maxLength: number,
): AsyncGenerator<Line> {
  let number = 0;
  for await (const lines of readLines(chunks, maxLength)) {
    for (const line of lines) {
      number++;
      if (line.length > maxLength) {
        yield { number, text: undefined };
        return;
      }
      // Some DOS tools end a text file with Ctrl-Z. Trimming also removes a byte-order mark.
      const text = (line.endsWith('\x1a') ? line.slice(0, -1) : line).trim();
      if (text !== '') yield { number, text };
    }
  }
}
