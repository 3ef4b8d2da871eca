/** What a TID says of its chip. */
export interface Tid {
  /** The chip maker's 9-bit number, as GS1 registers it. */
  readonly maker: number;
  /** The maker's name, for the common ones. */
  readonly makerName?: string;
  /** The maker's 12-bit model number. */
  readonly model: number;
  /** Whether the TID has the extended header. */
  readonly extended: boolean;
  /** The serial in hex, where the extended header declares one and all of it was given. */
  readonly serial?: string;
}

const MAKER_NAMES = new Map([
  [0x001, 'Impinj'],
  [0x002, 'Texas Instruments'],
  [0x003, 'Alien Technology'],
  [0x005, 'Atmel'],
  [0x006, 'NXP Semiconductors'],
  [0x007, 'STMicroelectronics'],
  [0x00b, 'EM Microelectronic'],
]);

/** Whether the first word of a TID announces the extended header in word 2. */
export function isExtendedTid(hex: string): boolean {
  return /^E2[89A-F]/i.test(hex);
}

/** The length of an extended TID up to the end of its serial, once its first three words are known. */
export function extendedTidWords(hex: string): number | undefined {
  if (!isExtendedTid(hex) || hex.length < 12) return undefined;
  const serialization = parseInt(hex.charAt(8), 16) >>> 1;
  return serialization === 0 ? 3 : 5 + serialization;
}

/**
 * Reads the maker, model and serial from a TID in hex. The first 32 bits name a chip model, not a tag. Gives
 * nothing for what is no Gen2 TID, which is two or more whole words that start with `E2`.
 *
 * @example
 * ```ts
 * import { parseTid } from '@rxfid/codec';
 *
 * const tid = parseTid('E2801160200074CF085109A1');
 * console.log(tid?.makerName, tid?.serial); // Impinj 74CF085109A1
 * ```
 */
export function parseTid(hex: string): Tid | undefined {
  if (typeof hex !== 'string' || !/^E2[0-9A-F]{6}([0-9A-F]{4})*$/i.test(hex)) {
    return undefined;
  }
  const maker = parseInt(hex.slice(2, 5), 16) & 0x1ff;
  const makerName = MAKER_NAMES.get(maker);
  const words = extendedTidWords(hex) ?? 0;
  const hasSerial = words > 3 && hex.length >= words * 4;
  return {
    maker,
    ...(makerName !== undefined && { makerName }),
    model: parseInt(hex.slice(5, 8), 16),
    extended: isExtendedTid(hex),
    ...(hasSerial && { serial: hex.slice(12, words * 4).toUpperCase() }),
  };
}
