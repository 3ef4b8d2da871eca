import { toHex } from './hex.js';

export const MEMORY_OVERRUN = 0x03;
export const MEMORY_LOCKED = 0x04;
export const NON_SPECIFIC_ERROR = 0x0f;

const MEANINGS = new Map([
  [0x00, 'other error'],
  [0x01, 'not supported'],
  [0x02, 'insufficient privileges'],
  [MEMORY_OVERRUN, 'memory overrun'],
  [MEMORY_LOCKED, 'memory locked'],
  [0x05, 'crypto suite error'],
  [0x06, 'command not encapsulated'],
  [0x07, 'response buffer overflow'],
  [0x08, 'security timeout'],
  [0x0b, 'insufficient power'],
  [NON_SPECIFIC_ERROR, 'non-specific error'],
]);

/** What a Gen2 error code means. */
export function describeTagError(code: number): string {
  return MEANINGS.get(code) ?? `tag error ${toHex(code, 2)}`;
}
