/** Upper-case hex, padded with zeros to at least `digits`. */
export function hex(value: number, digits = 1): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

export function hexToWords(text: string): number[] {
  return (text.match(/.{4}/g) ?? []).map((word) => parseInt(word, 16));
}

export function wordsToHex(words: readonly number[]): string {
  return words.map((word) => hex(word, 4)).join('');
}

/** Adds to a hex number of any length, wrapping round at that length. */
export function addToHex(text: string, amount: number): string {
  const sum = BigInt.asUintN(text.length * 4, BigInt(`0x${text}`) + BigInt(amount));
  return sum.toString(16).toUpperCase().padStart(text.length, '0');
}
