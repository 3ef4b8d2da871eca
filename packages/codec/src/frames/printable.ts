import { toHex } from '../gen2/hex.js';

const EXCERPT_LENGTH = 120;

/** The start of some outside text, made safe to show: anything but printable ASCII is escaped. */
export function excerpt(text: string): string {
  const shown = text.slice(0, EXCERPT_LENGTH).replace(/[^ -~]/g, (character) => {
    const code = character.charCodeAt(0);
    return code > 0xff ? `\\u${toHex(code, 4)}` : `\\x${toHex(code, 2)}`;
  });
  return text.length > EXCERPT_LENGTH ? `${shown}...` : shown;
}

/** Takes the user name and the password out of each URL in a text. */
export function withoutCredentials(text: string): string {
  return text.replace(/:\/\/[^/\s"]{0,999}@|:\/\/[^/\s":@]*:[^\s"]{0,999}@/g, '://...@');
}

/** One character for each byte. */
export function latin1(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}

/** One byte for each character. */
export function latin1Bytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
