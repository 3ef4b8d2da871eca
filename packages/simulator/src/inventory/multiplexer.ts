import { ANTENNAS } from '../field/itinerary.js';
import type { Settings } from '../firmware/settings.js';

const TIMED = 4;
const SEQUENCE = 5;

/** The antenna for a run's pass. Modes 1 to 3 are undocumented, and are taken as plain round robin. */
export function antennaFor(settings: Settings, passIndex: number, elapsedMs: number): number {
  const { multiplexing, muxMode, muxAntennas, muxCount, muxDwell, muxMaxAntenna } = settings;
  if (!multiplexing) return settings.antenna;
  if (muxMode === SEQUENCE) {
    const flagged = ANTENNAS.filter((antenna) => muxAntennas[antenna - 1] === '1');
    return flagged[Math.floor(passIndex / (muxCount + 1)) % flagged.length]!;
  }
  const turn = muxMode === TIMED ? Math.floor(elapsedMs / (25 + 10 * muxDwell)) : passIndex;
  return 1 + (turn % muxMaxAntenna);
}
