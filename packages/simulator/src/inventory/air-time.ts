export const TARI_US = [6.25, 12.5, 25];
export const MODULATIONS = ['FM0', 'M2', 'M4', 'M8'];
const LINK_KHZ = [40, 160, 256, 320, 640];

/** How long each step on the air takes, in milliseconds. */
export interface AirTime {
  /** Powering the tags and sending the Selects and the Query. */
  readonly passMs: number;
  readonly emptySlotMs: number;
  readonly collisionMs: number;
  readonly singulationMs: number;
  /** One access, read, write, lock or kill command. */
  readonly operationMs: number;
}

/** Estimates from the number of bits that each side sends, so that `P` changes the read rate as it would in life. */
export function airTime(airProtocol: string): AirTime {
  const [tari = 0, modulation = 0, link = 0] = [...airProtocol].map(Number);
  const readerBitMs = (1.5 * TARI_US[tari]!) / 1000;
  const tagBitMs = 2 ** modulation / LINK_KHZ[link]!;
  const exchange = (readerBits: number, tagBits: number): number =>
    0.2 + readerBits * readerBitMs + tagBits * tagBitMs;
  return {
    passMs: 8 + exchange(80, 0),
    emptySlotMs: exchange(8, 0),
    collisionMs: exchange(8, 26),
    singulationMs: exchange(8, 26) + exchange(22, 138),
    operationMs: exchange(60, 100),
  };
}
