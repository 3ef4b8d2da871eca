// Scenes for two simulated readers. A crate goes from one to the other after three seconds, and a pallet stays.
import type { Scene } from 'rxfid/simulator';

const CRATE = '3074257BF7194E4000001A85';
const PALLET = '31D4257BF4499602D2000000';

export const receiving: Scene = {
  noiseDb: 1,
  tags: [{ epc: CRATE, rssi: 18, departMs: 3000 }, { epc: PALLET }],
};

export const shipping: Scene = {
  noiseDb: 1,
  tags: [{ epc: CRATE, rssi: 26, arriveMs: 3000 }],
};
