import { readLines } from '@rxfid/text';
import { addAbortSignal, type Readable } from 'node:stream';

const MAX_LINE_LENGTH = 4096;

/** The lines of a pipe or a file as they come, whatever its line ends and encoding. It ends early on `signal`. */
export async function* pipedLines(input: Readable, signal: AbortSignal): AsyncGenerator<string> {
  try {
    for await (const lines of readLines(addAbortSignal(signal, input), MAX_LINE_LENGTH)) {
      for (const line of lines) {
        if (line.length > MAX_LINE_LENGTH)
          throw new Error(`The input has a line of more than ${MAX_LINE_LENGTH} characters.`);
        yield line;
      }
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  }
}
