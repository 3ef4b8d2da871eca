// Tag memory is hex, and is addressed in 16-bit words.
import type { Bank } from '@rxfid/codec';

const WORD_DIGITS = 4;
/** The most that one call reads or writes. */
export const MAX_WORDS = 65_536;
export const PC_WORD = 1;
export const FIRST_EPC_WORD = 2;
/** A reader that holds this presents no password, and a tag that holds it asks for none. */
export const NO_PASSWORD = '00000000';

export interface Span {
  readonly bank: Bank;
  readonly wordAddress: number;
  readonly words: number;
}

export interface Patch {
  readonly bank: Bank;
  readonly wordAddress: number;
  readonly data: string;
  /** Bits of the first word that the tag may set by itself, and that are not compared. */
  readonly ignoredBits?: number;
}

export const KILL_PASSWORD: Span = { bank: 'reserved', wordAddress: 0, words: 2 };
export const ACCESS_PASSWORD: Span = { bank: 'reserved', wordAddress: 2, words: 2 };

export function wordsIn(hex: string): number {
  return hex.length / WORD_DIGITS;
}

export function sliceWords(hex: string, start: number, words = Infinity): string {
  return hex.slice(start * WORD_DIGITS, (start + words) * WORD_DIGITS);
}

export function spanOf({ bank, wordAddress, data }: Patch): Span {
  return { bank, wordAddress, words: wordsIn(data) };
}

export function overlaps(a: Span, b: Span): boolean {
  return (
    a.bank === b.bank && a.wordAddress < b.wordAddress + b.words && b.wordAddress < a.wordAddress + a.words
  );
}

export function split({ bank, wordAddress, words }: Span, maxWords: number): Span[] {
  return Array.from({ length: Math.ceil(words / maxWords) }, (_, index) => ({
    bank,
    wordAddress: wordAddress + index * maxWords,
    words: Math.min(maxWords, words - index * maxWords),
  }));
}

/** Every value that `memory`, which starts at `wordAddress`, takes while a patch is written word by word. */
export function stagesOf(memory: string, wordAddress: number, patch: Patch): string[] {
  const stages = [memory];
  let current = memory;
  for (let word = 0; word < wordsIn(patch.data); word++) {
    const at = patch.wordAddress + word - wordAddress;
    if (at < 0 || at >= wordsIn(memory)) continue;
    current = sliceWords(current, 0, at) + sliceWords(patch.data, word, 1) + sliceWords(current, at + 1);
    stages.push(current);
  }
  return [...new Set(stages)];
}

export function describeSpan({ bank, wordAddress, words }: Span): string {
  const place = words === 1 ? `word ${wordAddress}` : `words ${wordAddress} to ${wordAddress + words - 1}`;
  return `${place} of the ${bank} bank`;
}
