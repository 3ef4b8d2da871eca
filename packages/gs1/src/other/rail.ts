// The 128-bit frame of AAR S-918, for the two kinds of equipment whose layout and real examples are public.
import { BitReader } from '../schemes/bits.js';

/** What the tag on a North American rail vehicle says. */
export interface RailVehicle {
  /** The kind of vehicle. */
  readonly equipment: 'railcar' | 'locomotive';
  /** The owner's reporting mark, such as `IOCC`. */
  readonly mark: string;
  /** The number that is painted after the mark. */
  readonly number: number;
  /** The side of the vehicle that carries this tag. */
  readonly side: 'left' | 'right';
  /** The vehicle's length in decimetres. */
  readonly lengthDm: number;
  /** How many axles it has. */
  readonly axles: number;
}

const FRAME_DIGITS = 32;
const EQUIPMENT_GROUPS: Readonly<Partial<Record<number, RailVehicle['equipment']>>> = {
  5: 'locomotive',
  19: 'railcar',
};
const STANDARD_FORMAT = 0b110011;
const MAX_NUMBER = 999_999;

/** Four letters in base 27. The first counts from A, and the others from a blank. */
function readMark(code: number): string {
  const [first = 0, ...others] = [3, 2, 1, 0].map((power) => Math.floor(code / 27 ** power) % 27);
  return String.fromCharCode(65 + first, ...others.map((digit) => (digit === 0 ? 32 : 64 + digit))).trim();
}

/** The vehicle that hex names, if its frame markers, format code and first checksum are right. */
export function readRailVehicle(hex: string): RailVehicle | undefined {
  if (hex.length !== FRAME_DIGITS) return undefined;
  const reader = new BitReader(hex);
  const bitsAt = (position: number, width: number): number => {
    reader.position = position;
    return Number(reader.read(width));
  };
  const equipment = EQUIPMENT_GROUPS[bitsAt(0, 5)];
  const isFramed = bitsAt(62, 2) === 0b11 && bitsAt(118, 6) === STANDARD_FORMAT && bitsAt(126, 2) === 0b01;
  if (equipment === undefined || !isFramed) return undefined;

  const ones = new BitReader(hex).readCodes(60, 1).filter((bit) => bit === 1).length;
  const mark = readMark(bitsAt(7, 19));
  const number = bitsAt(26, 20);
  if (ones % 4 !== bitsAt(60, 2) || !/^[A-Z]+$/.test(mark) || number > MAX_NUMBER) return undefined;
  return {
    equipment,
    mark,
    number,
    side: bitsAt(46, 1) === 0 ? 'left' : 'right',
    lengthDm: (bitsAt(94, 3) << 9) | bitsAt(47, 9),
    axles: ((bitsAt(56, 4) << 1) | bitsAt(64, 1)) + 1,
  };
}
