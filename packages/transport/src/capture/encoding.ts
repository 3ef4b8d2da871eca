/** How much is decoded at a time, so that one huge chunk is never held twice. */
const SLICE_LENGTH = 64 * 1024;

/** Tells UTF-16 from UTF-8 by a byte-order mark or, since a capture starts with ASCII, by a zero byte. */
export function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first === 0) return 'utf-16be';
  return second === 0 ? 'utf-16le' : 'utf-8';
}

/** Turns chunks that were cut anywhere into short pieces of text. */
export async function* decodeText(chunks: AsyncIterable<Uint8Array | string>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let held: Uint8Array = new Uint8Array();

  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += SLICE_LENGTH) {
      const slice = chunk.slice(start, start + SLICE_LENGTH);
      if (typeof slice === 'string') {
        yield slice;
      } else if (decoder) {
        yield decoder.decode(slice, { stream: true });
      } else {
        held = Uint8Array.from([...held, ...slice]);
        if (held.length < 2) continue;
        decoder = new TextDecoder(encodingOf(held));
        yield decoder.decode(held, { stream: true });
      }
    }
  }
  // The decoder is not flushed: half a character at the very end is what a cut leaves behind.
  if (!decoder) yield new TextDecoder().decode(held);
}
