import type { Move, Scene, SceneTag } from '@rxfid/simulator';
import { Dice } from '../../faults/dice.js';

/** A kind of field to count. The shares are of its tags, and each kind that is named has at least one. */
export interface Field {
  readonly name: string;
  readonly tags: number;
  /** Tags that sit out 50 to 90% of the rounds. */
  readonly weakShare?: number;
  /** Tags whose signal drifts about the level at which they wake, so that they are silent for seconds at a time. */
  readonly fadingShare?: number;
}

export const FIELDS: readonly Field[] = [
  { name: '1 clear', tags: 1 },
  { name: '6 clear', tags: 6 },
  { name: '100 clear', tags: 100 },
  { name: '1,000 clear', tags: 1000 },
  { name: '6, one weak', tags: 6, weakShare: 0.1 },
  { name: '6, one fading', tags: 6, fadingShare: 0.1 },
  { name: '30, weak and fading', tags: 30, weakShare: 0.1, fadingShare: 0.1 },
  { name: '100, weak and fading', tags: 100, weakShare: 0.1, fadingShare: 0.1 },
  { name: '300, weak and fading', tags: 300, weakShare: 0.1, fadingShare: 0.1 },
  { name: '100, one weak', tags: 100, weakShare: 0.01 },
];

const FADING_MS = 600_000;

export function sceneOf({ tags: count, weakShare = 0, fadingShare = 0 }: Field, seed: number): Scene {
  const dice = new Dice(seed);
  const weak = Math.ceil(weakShare * count);
  const fading = Math.ceil(fadingShare * count);
  const tags = Array.from({ length: count }, (_, index): SceneTag => {
    const epc = `3034257BF46DB640${(seed * 10_000 + index).toString(16).padStart(8, '0')}`;
    if (index < weak) return { epc, rssi: dice.between(5, 10), missRate: dice.between(50, 90) / 100 };
    if (index < weak + fading) return { epc, rssi: dice.between(0, 8), moves: fades(dice) };
    return { epc, rssi: dice.between(14, 28), missRate: weak + fading > 0 ? dice.between(0, 10) / 100 : 0 };
  });
  return { seed, noiseDb: 1, tags };
}

/** A new level about once a second. Below 3 a tag has no power, which is a third of the time. */
function fades(dice: Dice): Move[] {
  const moves: Move[] = [];
  for (let atMs = dice.between(500, 1500); atMs < FADING_MS; atMs += dice.between(500, 1500)) {
    moves.push({ atMs, rssi: dice.between(0, 8) });
  }
  return moves;
}
