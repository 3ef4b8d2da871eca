import { expect } from 'vitest';
import type { Gs1ErrorCode } from './error.js';

/** For `toThrow`: a Gs1Error with this code, whose message has these words. */
export function gs1Error(code: Gs1ErrorCode, words: string) {
  return expect.objectContaining({ name: 'Gs1Error', code, message: expect.stringContaining(words) });
}
