import type { Scene, SceneTag } from './scene.js';

// The GS1 EPCs use company prefixes that GS1 keeps for examples.
const desk: Scene = {
  version: 1,
  description: 'Six tags that lie still in front of antenna 1.',
  noiseDb: 0.8,
  missRate: 0.02,
  tags: [
    { epc: '3074257BF7194E4000001A85', tid: 'E2801160200074CF085409A1', rssi: 28 },
    {
      epc: '3034257BF468D480000007E2',
      tid: 'E2003412012CFB000B4A5D17',
      user: '72786669642064656D6F',
      userWords: 32,
      rssi: 23,
    },
    { epc: '302F8C01BB400A80000DBBB1', tid: 'E2801191200060D21C3B030E', rssi: 19 },
    { epc: '31D4257BF4499602D2000000', tid: 'E280110520007A9B3F1C08D400000000', userWords: 8, rssi: 16 },
    { epc: 'E2003411B801010861355058', tid: 'E2003411', rssi: 13 },
    { epc: 'CAFE00000000002A', pc: '21A1', tid: 'E20068060512F7C3', userWords: 2, rssi: 9 },
  ],
};

type Route = Pick<SceneTag, 'antenna' | 'rssi' | 'arriveMs' | 'moves' | 'departMs'>;

/** Four seconds through the door: up to one antenna, across to the other, and away. */
function throughDoor(from: number, to: number, arriveMs: number): Route {
  return {
    antenna: from,
    rssi: 8,
    arriveMs,
    moves: [
      { atMs: arriveMs + 1200, rssi: 26, glide: true },
      { atMs: arriveMs + 2800, antenna: to, rssi: 26, glide: true },
      { atMs: arriveMs + 4000, rssi: 8, glide: true },
    ],
    departMs: arriveMs + 4000,
  };
}

const dockDoor: Scene = {
  version: 1,
  description:
    'Antenna 1 is inside a dock door and antenna 2 outside. Every 16 s a pallet goes out and another comes in.',
  repeatMs: 16_000,
  noiseDb: 1.5,
  missRate: 0.1,
  tags: [
    { epc: '31D4257BF4499602D2000000', ...throughDoor(1, 2, 0) },
    { epc: '31D4257BF4499602D3000000', ...throughDoor(2, 1, 8000) },
    // On a shelf beside the door: the stray that a real installation has to filter out.
    { epc: '3074257BF7194E4000001A85', antenna: 1, rssi: 7, missRate: 0.6 },
  ],
  crowds: [
    { count: 8, epc: '3054257BF4625F8000000001', rssiSpreadDb: 3, staggerMs: 60, ...throughDoor(1, 2, 200) },
    { count: 5, epc: '3054257BF4C3D9C000000001', rssiSpreadDb: 3, staggerMs: 60, ...throughDoor(2, 1, 8200) },
  ],
};

const pallet: Scene = {
  version: 1,
  description: 'A pallet with its own label and 240 cases of three products stands in front of antenna 1.',
  noiseDb: 1.2,
  missRate: 0.03,
  tags: [{ epc: '31D4257BF4499602D2000000', rssi: 27 }],
  crowds: [
    { count: 120, epc: '3054257BF4625F8000000001', rssi: 21, rssiSpreadDb: 5 },
    { count: 80, epc: '3054257BF4C3D9C000000001', rssi: 16, rssiSpreadDb: 4 },
    // In the middle of the load, where the signal is weak and often lost.
    { count: 40, epc: '3054257BF7194E4000000001', rssi: 9, rssiSpreadDb: 3, missRate: 0.15 },
  ],
};

const blanks: Scene = {
  version: 1,
  description: 'Every 3 s, another of 200 blank Higgs-3 tags is put down in front of antenna 1.',
  crowds: [{ count: 200, chip: 'higgs-3', epc: 'E20000000000000000000001', departMs: 2500, staggerMs: 3000 }],
};

/** The scenes that come with the simulator. */
export const scenes: {
  /** Six still tags on antenna 1: GS1 and other EPCs, TIDs of 2 to 8 words, some with user memory. */
  readonly desk: Scene;
  /** Pallets of cases that pass between antennas 1 and 2, one each way every 16 s, and a stray tag. */
  readonly dockDoor: Scene;
  /** A still pallet of 241 tags on antenna 1: its SSCC, and cases of three GTINs, some of them weak. */
  readonly pallet: Scene;
  /** 200 blank tags with 32 words of user memory, put down one at a time, every 3 s, as at an encoding station. */
  readonly blanks: Scene;
} = { desk, dockDoor, pallet, blanks };
