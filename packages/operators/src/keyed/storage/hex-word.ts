const ASCII = 0x7f;

/** Each digit's value by its character code, and -1 for the rest. */
const DIGITS = /* @__PURE__ */ Int8Array.from({ length: ASCII + 1 }, (_, code) =>
  '0123456789ABCDEF'.indexOf(String.fromCharCode(code)),
);

/**
 * The value of the four upper-case hex digits from `at` on, which must be within the text. It is negative if
 * they are anything else, so unlike with `parseInt` no other characters have the same value.
 */
export function hexWord(text: string, at: number): number {
  const first = text.charCodeAt(at);
  const second = text.charCodeAt(at + 1);
  const third = text.charCodeAt(at + 2);
  const fourth = text.charCodeAt(at + 3);
  if ((first | second | third | fourth) > ASCII) return -1;
  return (DIGITS[first]! << 12) | (DIGITS[second]! << 8) | (DIGITS[third]! << 4) | DIGITS[fourth]!;
}
