export const PC_XPC_BIT = 0x0200;

/** The length that a PC word declares. */
export function declaredWords(pc: number): number {
  return pc >>> 11;
}

export interface TagIdentity {
  readonly pc: string;
  readonly epc: string;
  readonly xpc?: string;
}

/** Splits the upper-case hex of a tag line, or gives nothing if its length disagrees with its PC word. */
export function splitIdentity(hex: string): TagIdentity | undefined {
  if (hex.length < 4 || hex.length % 4 !== 0) return undefined;
  const pc = hex.slice(0, 4);
  const rest = hex.slice(4);
  const pcWord = parseInt(pc, 16);
  const surplusWords = rest.length / 4 - declaredWords(pcWord);
  if ((pcWord & PC_XPC_BIT) === 0) return surplusWords === 0 ? { pc, epc: rest } : undefined;

  // Whether the reader prints the XPC, and whether the length then counts it, is unknown. Each way is accepted.
  const xpcWords = parseInt(rest.charAt(0), 16) >= 8 ? 2 : 1;
  if (surplusWords === xpcWords || (surplusWords === 0 && startsWithXpc(rest))) {
    return { pc, xpc: rest.slice(0, xpcWords * 4), epc: rest.slice(xpcWords * 4) };
  }
  return surplusWords <= 0 && surplusWords >= -2 ? { pc, epc: rest } : undefined;
}

/**
 * The length fits with or without an XPC, so the content decides. Bits 1 to 3 of an XPC are reserved and zero, which
 * holds for no GS1 header, and exactly 96 bits are far more likely to be an EPC alone.
 */
function startsWithXpc(hex: string): boolean {
  return hex.length !== 24 && /^(0...|8.......)/.test(hex);
}
