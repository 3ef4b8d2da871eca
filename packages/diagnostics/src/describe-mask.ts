import type { Mask } from '@rxfid/codec';

/** A mask in words, for a person to read. A password that it compares is left out. */
export function describeMask({
  bank,
  bitAddress,
  data,
  bits = data.length * 4,
  action = 'only',
}: Mask): string {
  if (bits === 0) return `"${action}" for every tag`;
  const shown = bank === 'reserved' ? 'a password' : data;
  return `"${action}" for tags with ${shown} (${bits} bits) at bit ${bitAddress} of the ${bank} bank`;
}
