/** A whole number in upper-case hex, padded on the left to `digits`. */
export function toHex(value: number, digits = 1): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

/** Reads hex with or without `0x`, and nothing else. */
export function fromHex(text: string | undefined): number | undefined {
  return text !== undefined && /^(0x)?[0-9a-f]{1,8}$/i.test(text) ? parseInt(text, 16) : undefined;
}
