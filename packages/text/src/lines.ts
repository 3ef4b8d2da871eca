import { decodeChunks } from './decode.js';

/** Windows turns a CRLF that is written in text mode into CR CR LF. */
const LINE_END = /\r{0,2}\n|\r/;

/**
 * Gives the lines of a stream in UTF-8 or UTF-16, with any line ends, in batches as they arrive.
 *
 * @param maxLength - A longer line is given at once, cut to one character more than this so that the caller can tell.
 * The rest of it is skipped, so memory stays bounded.
 *
 * @example
 * ```ts
 * import { readLines } from '@rxfid/text';
 *
 * for await (const lines of readLines(process.stdin, 4096)) console.log(lines);
 * ```
 */
export async function* readLines(
  chunks: AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>,
  maxLength: number,
): AsyncGenerator<string[]> {
  let unfinished = '';
  let endedInCr = false;
  let heldCr = '';
  let isSkipping = false;

  for await (const chunk of decodeChunks(chunks)) {
    // A second CR is a blank line only if no LF follows, so it waits for the next chunk.
    const whole: string = heldCr + chunk;
    heldCr = whole.endsWith('\r\r') || (endedInCr && whole === '\r') ? '\r' : '';
    const text = whole.slice(0, whole.length - heldCr.length);
    if (text === '') continue;
    const lines = (unfinished + (endedInCr ? text.replace(/^\r?\n/, '') : text)).split(LINE_END);
    endedInCr = text.endsWith('\r');
    unfinished = lines.pop() ?? '';
    if (isSkipping) isSkipping = lines.shift() === undefined;
    if (!isSkipping && unfinished.length > maxLength) {
      lines.push(unfinished);
      isSkipping = true;
    }
    if (isSkipping) unfinished = '';
    if (lines.length > 0) yield lines.map((line) => line.slice(0, maxLength + 1));
  }
  if (unfinished !== '') yield [unfinished];
}
