import { addAbortSignal, type Readable } from 'node:stream';

const MAX_LINE_LENGTH = 4096;

/** The lines of a pipe or a file as they come, whatever its line ends, in UTF-8 or UTF-16. It ends early on `signal`. */
export async function* pipedLines(input: Readable, signal: AbortSignal): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let unfinished = '';
  let endedWithCr = false;
  try {
    for await (const chunk of addAbortSignal(signal, input) as AsyncIterable<Buffer>) {
      decoder ??= new TextDecoder(encodingOf(chunk));
      const text = decoder.decode(chunk, { stream: true });
      const lines = (unfinished + (endedWithCr ? text.replace(/^\n/, '') : text)).split(/\r\n|\r|\n/);
      endedWithCr = text.endsWith('\r');
      unfinished = lines.pop() ?? '';
      yield* lines;
      if (unfinished.length > MAX_LINE_LENGTH)
        throw new Error(`The input has a line of more than ${MAX_LINE_LENGTH} characters.`);
    }
  } catch (error) {
    if (signal.aborted) return;
    throw error;
  }
  if (unfinished !== '') yield unfinished;
}

function encodingOf([first, second]: Buffer): string {
  if (first === 0xff || (first !== 0 && second === 0)) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}
