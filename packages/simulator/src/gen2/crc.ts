/** The Gen2 CRC-16: polynomial 1021, preset and final XOR FFFF, most significant bit first. */
export function crc16(words: readonly number[]): number {
  let crc = 0xffff;
  for (const word of words) {
    crc ^= word;
    for (let bit = 0; bit < 16; bit++) {
      crc = crc & 0x8000 ? ((crc << 1) ^ 0x1021) & 0xffff : crc << 1;
    }
  }
  return crc ^ 0xffff;
}
