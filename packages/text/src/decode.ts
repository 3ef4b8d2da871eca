import { encodingOf } from './encoding.js';

/** How much is decoded at a time, so that one huge chunk is never held twice. */
const SLICE_LENGTH = 64 * 1024;

/**
 * Decodes a whole file: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
 *
 * @param onGuess - Is called if it falls back on Windows-1252. Letters outside ASCII may then be wrong, since a file
 * does not say which code page it was saved in.
 */
export function decodeText(bytes: Uint8Array, onGuess?: () => void): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    onGuess?.();
    // Without `stream`, Node 20 decodes Latin-1 instead, which has no euro sign or curly quotes.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/**
 * Decodes UTF-8 or UTF-16 that arrives in chunks, which may be cut anywhere. It waits for no more than two bytes, so it
 * suits a pipe whose writer waits for an answer. A wrong byte becomes U+FFFD, and half a character at the end is dropped.
 */
export async function* decodeChunks(
  chunks: AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>,
): AsyncGenerator<string> {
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
  if (!decoder && held.length > 0) yield new TextDecoder().decode(held);
}
