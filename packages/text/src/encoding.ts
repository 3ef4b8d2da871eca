/** A label that `TextDecoder` takes. */
export type TextEncoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** How many bytes {@link encodingOf} needs to tell UTF-16 from a few stray zeros. */
export const SNIFF_BYTES = 32;

/** Enough to get past a title in another script, whose characters have no zero byte. */
const MAX_SAMPLE_BYTES = 512;

/**
 * Tells a file's encoding from its first bytes, of which it needs at least two.
 *
 * A byte-order mark decides. Without one, it is UTF-16 if more than half of the characters are ASCII beside a zero
 * byte. Zeros alone prove nothing, since a serial port that has just been opened may give some.
 */
export function encodingOf(start: Uint8Array): TextEncoding {
  const [first, second] = start;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';

  const pairs = Math.min(start.length, MAX_SAMPLE_BYTES) >> 1;
  let littleEndian = 0;
  let bigEndian = 0;
  for (let at = 0; at < 2 * pairs; at += 2) {
    if (start[at] !== 0 && start[at + 1] === 0) littleEndian++;
    if (start[at] === 0 && start[at + 1] !== 0) bigEndian++;
  }
  if (littleEndian > pairs / 2) return 'utf-16le';
  return bigEndian > pairs / 2 ? 'utf-16be' : 'utf-8';
}
