import type { Move, Scene, SceneTag } from '@rxfid/simulator';

/** A kind of installation. Each range is drawn from afresh for each tag. */
export interface Site {
  readonly name: string;
  readonly antennas: number;
  readonly tags: number;
  /** A tag's level at its own antenna. */
  readonly rssi: Range;
  /** How much weaker a neighbouring antenna hears it. */
  readonly neighbourLossDb: Range;
  readonly missRate: Range;
  /** The standard deviation of each read's RSSI. */
  readonly noiseDb: number;
  /** The standard deviation of the slow fading, which is drawn for each antenna about once a second. */
  readonly fadingDb: number;
}

/** What one tag really did. It is at a leg's antenna from that leg's time until the next, or until it leaves. */
export interface Stay {
  readonly epc: string;
  readonly legs: readonly { readonly atMs: number; readonly antenna: number }[];
  readonly departMs: number;
}

type Range = readonly [low: number, high: number];
type Draw = (range: Range) => number;

// prettier-ignore
export const SITES: readonly Site[] = [
  { name: 'desk',      antennas: 1, tags: 8,  rssi: [14, 28], neighbourLossDb: [0, 0],  missRate: [0, 0.2],   noiseDb: 1,   fadingDb: 1.5 },
  { name: 'shelves',   antennas: 2, tags: 20, rssi: [14, 26], neighbourLossDb: [4, 12], missRate: [0, 0.4],   noiseDb: 2,   fadingDb: 2 },
  { name: 'storeroom', antennas: 4, tags: 40, rssi: [12, 26], neighbourLossDb: [5, 15], missRate: [0.1, 0.6], noiseDb: 2,   fadingDb: 2 },
  { name: 'far field', antennas: 2, tags: 16, rssi: [7, 14],  neighbourLossDb: [4, 12], missRate: [0.4, 0.9], noiseDb: 2.5, fadingDb: 2.5 },
];

/** Every tag has left 40 s before this, so that a slow rule's last departures are seen too. */
export const SCENE_MS = 200_000;

const ARRIVE_MS: Range = [2000, 40_000];
const DEPART_MS: Range = [100_000, 160_000];
const LEG_MS: Range = [20_000, 80_000];
const FADE_STEP_MS: Range = [500, 1500];
/** Someone walks between the tag and its antenna in about one step of 40. */
const SHADOW_CHANCE = 0.025;
const SHADOW_DB: Range = [6, 20];

/** A scene for the simulator, and the truth about it. */
export function makeScene(site: Site, seed: number): { scene: Scene; stays: Stay[] } {
  const draw = seededDraw(seed * SITES.length + SITES.indexOf(site));
  const stays = Array.from({ length: site.tags }, (_, index) => makeStay(site, index, draw));
  const tags = stays.map((stay) => makeTag(site, stay, draw));
  return { scene: { seed, noiseDb: site.noiseDb, tags }, stays };
}

function makeStay({ antennas }: Site, index: number, draw: Draw): Stay {
  const departMs = draw(DEPART_MS);
  const legs = [{ atMs: draw(ARRIVE_MS), antenna: 1 + (index % antennas) }];
  for (;;) {
    const last = legs.at(-1)!;
    const atMs = last.atMs + draw(LEG_MS);
    if (antennas === 1 || atMs > departMs - LEG_MS[0]) break;
    legs.push({ atMs, antenna: 1 + ((last.antenna + Math.floor(draw([0, antennas - 1]))) % antennas) });
  }
  return { epc: (index + 1).toString(16).toUpperCase().padStart(24, '0'), legs, departMs };
}

function makeTag(site: Site, { epc, legs, departMs }: Stay, draw: Draw): SceneTag {
  const fade = (): number => site.fadingDb * (draw([-1, 1]) + draw([-1, 1]) + draw([-1, 1]));
  const onScale = (rssi: number): number => Math.min(Math.max(rssi, 0), 40);
  const moves: Move[] = [];

  legs.forEach(({ atMs: startMs, antenna }, index) => {
    const level = draw(site.rssi);
    const neighbours = [antenna - 1, antenna + 1]
      .filter((other) => other >= 1 && other <= site.antennas)
      .map((other) => ({ antenna: other, rssi: level - draw(site.neighbourLossDb) }));

    for (let atMs = startMs; atMs < (legs[index + 1]?.atMs ?? departMs); atMs += draw(FADE_STEP_MS)) {
      const shadowDb = draw([0, 1]) < SHADOW_CHANCE ? draw(SHADOW_DB) : 0;
      const alsoHeard = neighbours.map((other) => ({ ...other, rssi: onScale(other.rssi + fade()) }));
      moves.push({
        atMs,
        antenna,
        rssi: onScale(level + fade() - shadowDb),
        alsoHeard,
        glide: atMs > startMs,
      });
    }
  });
  return { epc, missRate: draw(site.missRate), arriveMs: legs[0]!.atMs, moves, departMs };
}

/** Evenly spread numbers from a 32-bit counter that is scrambled by multiplying and shifting. */
function seededDraw(seed: number): Draw {
  let counter = Math.imul(seed, 0x2545f491);
  return ([low, high]) => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return low + (((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * (high - low);
  };
}
