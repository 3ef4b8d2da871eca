import { addToHex } from '../hex.js';
import { DEFAULT_RSSI } from '../field/itinerary.js';
import type { Random } from '../random.js';
import type { Crowd, Placement, Scene, SceneTag } from './scene.js';

/** An SGTIN-96 with serial 1, under the company prefix that GS1 uses for examples. */
const FIRST_CROWD_EPC = '3034257BF46DB64000000001';

/** The scene's single tags, then the members of each crowd. */
export function everyTag({ tags = [], crowds = [] }: Scene, random: Random): SceneTag[] {
  const all = [...tags];
  for (const { count, ...crowd } of crowds) {
    const epc = crowd.epc ?? addToHex(FIRST_CROWD_EPC, all.length - tags.length);
    for (let index = 0; index < count; index++) all.push(member({ ...crowd, epc }, index, random));
  }
  return all;
}

function member(crowd: Omit<Crowd, 'count'> & SceneTag, index: number, random: Random): SceneTag {
  const { rssiSpreadDb = 0, staggerMs = 0, rssi = DEFAULT_RSSI, arriveMs = 0, departMs = Infinity } = crowd;
  const offsetDb = rssiSpreadDb * (2 * random.fraction() - 1);
  const delayMs = staggerMs * index;
  const offset = <Place extends Placement>(place: Place): Place => ({
    ...place,
    rssi: place.rssi === undefined ? undefined : place.rssi + offsetDb,
    alsoHeard: place.alsoHeard?.map((signal) => ({ ...signal, rssi: signal.rssi + offsetDb })),
  });
  return {
    ...offset({ ...crowd, rssi }),
    epc: addToHex(crowd.epc, index),
    arriveMs: arriveMs + delayMs,
    moves: crowd.moves?.map((move) => ({ ...offset(move), atMs: move.atMs + delayMs })),
    departMs: departMs + delayMs,
  };
}
