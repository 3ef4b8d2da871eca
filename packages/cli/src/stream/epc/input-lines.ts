/** Well beyond the longest identifier, so that a line cut here is still refused for its length. */
const MAX_LINE_LENGTH = 4096;

/** The lines of a stream in UTF-8 or UTF-16, with any line ends. Each chunk's lines come together. */
export async function* inputLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<string[]> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let unfinished = '';
  let endedInCr = false;

  for await (const chunk of chunks) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    const text = decoder.decode(chunk, { stream: true });
    const lines = (unfinished + (endedInCr ? text.replace(/^\n/, '') : text)).split(/\r{0,2}\n|\r/);
    endedInCr = text.endsWith('\r');
    unfinished = (lines.pop() ?? '').slice(0, MAX_LINE_LENGTH);
    yield lines;
  }
  yield [unfinished];
}

function encodingOf([first, second]: Buffer): string {
  if (first === 0xff || second === 0) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}
