import { encodingOf } from '@rxfid/text';

/**
 * The line in UTF-8 if it is in UTF-16, and otherwise as it is. A reader prints only ASCII, so code pages can pass.
 *
 * Each line is judged alone, because Windows PowerShell appends UTF-16 to a log of any encoding. The line was cut at the
 * byte of its line end, so the other byte of that character, a zero, may stand at its start or at its end.
 */
export function withoutUtf16(line: Uint8Array): Uint8Array {
  if (encodingOf(line) === 'utf-8') return line;
  // Nearly every line is ASCII, which comes out as one byte for each character.
  const littleEndian = toUtf8(line.subarray(line.length % 2), 1);
  if (littleEndian.length === line.length >> 1) return littleEndian;
  const bigEndian = toUtf8(line, 0);
  return asciiCount(littleEndian) >= asciiCount(bigEndian) ? littleEndian : bigEndian;
}

/** The wrong byte order turns ASCII into other characters, or loses the first or the last one. */
function asciiCount(utf8: Uint8Array): number {
  return utf8.reduce((count, byte) => (byte > 0 && byte < 0x80 ? count + 1 : count), 0);
}

function toUtf8(bytes: Uint8Array, highByteAt: 0 | 1): Uint8Array {
  const utf8 = new Uint8Array(3 * (bytes.length >> 1));
  let length = 0;
  for (let at = 0; at + 1 < bytes.length; at += 2) {
    const unit = (bytes[at + highByteAt]! << 8) | bytes[at + 1 - highByteAt]!;
    if (unit >= 0x800) utf8[length++] = 0xe0 | (unit >> 12);
    if (unit >= 0x80) utf8[length++] = (unit >= 0x800 ? 0x80 : 0xc0) | ((unit >> 6) & 0x3f);
    utf8[length++] = unit >= 0x80 ? 0x80 | (unit & 0x3f) : unit;
  }
  return utf8.subarray(0, length);
}
