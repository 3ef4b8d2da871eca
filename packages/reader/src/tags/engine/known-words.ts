import { sliceWords, wordsIn, type Patch, type Span } from './words.js';

/** Some of the words in one tag's memory. */
export class KnownWords {
  private readonly words = new Map<string, string>();

  get(span: Span): string | undefined {
    const words = keysOf(span).map((key) => this.words.get(key));
    return words.includes(undefined) ? undefined : words.join('');
  }

  set({ bank, wordAddress, data }: Patch): void {
    for (const [index, key] of keysOf({ bank, wordAddress, words: wordsIn(data) }).entries())
      this.words.set(key, sliceWords(data, index, 1));
  }

  clear(): void {
    this.words.clear();
  }

  forget(span: Span): void {
    for (const key of keysOf(span)) this.words.delete(key);
  }
}

function keysOf({ bank, wordAddress, words }: Span): string[] {
  return Array.from({ length: words }, (_, index) => `${bank} ${wordAddress + index}`);
}
