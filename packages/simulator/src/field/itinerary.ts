import type { Move, Placement, SceneTag, Signal } from '../scene/scene.js';

export const DEFAULT_RSSI = 22;
export const ANTENNAS = [1, 2, 3, 4] as const;

interface Waypoint {
  readonly atMs: number;
  readonly glide: boolean;
  readonly main: Signal;
  /** The strength at each antenna, by its number. 0 where the tag is not heard. */
  readonly rssi: readonly number[];
}

/** Where a tag is at any time. It is worked out when asked, so a scene needs no timers. */
export class Itinerary {
  private readonly waypoints: Waypoint[];
  private readonly departMs: number;

  constructor(
    route: Placement & Pick<SceneTag, 'arriveMs' | 'moves' | 'departMs'>,
    private readonly repeatMs = Infinity,
  ) {
    const { arriveMs = 0, moves = [], departMs = Infinity } = route;
    this.departMs = departMs;
    this.waypoints = [waypoint({ ...route, atMs: arriveMs }, { antenna: 1, rssi: DEFAULT_RSSI })];
    for (const move of moves) this.waypoints.push(waypoint(move, this.waypoints.at(-1)!.main));
  }

  rssiAt(antenna: number, sceneMs: number): number {
    const timeMs = sceneMs % this.repeatMs;
    if (timeMs >= this.departMs) return 0;
    let index = -1;
    while ((this.waypoints[index + 1]?.atMs ?? Infinity) <= timeMs) index++;
    if (index < 0) return 0;
    const from = this.waypoints[index]!;
    const to = this.waypoints[index + 1];
    const start = from.rssi[antenna]!;
    if (!to?.glide) return start;
    const progress = (timeMs - from.atMs) / (to.atMs - from.atMs);
    return start + progress * (to.rssi[antenna]! - start);
  }

  strongestAt(sceneMs: number): Signal | undefined {
    const signals = ANTENNAS.map((antenna) => ({ antenna, rssi: this.rssiAt(antenna, sceneMs) }));
    return signals.filter(({ rssi }) => rssi > 0).sort((a, b) => b.rssi - a.rssi)[0];
  }
}

function waypoint(move: Move, before: Signal): Waypoint {
  const main = { antenna: move.antenna ?? before.antenna, rssi: move.rssi ?? before.rssi };
  const rssi = [0, 0, 0, 0, 0];
  for (const signal of [...(move.alsoHeard ?? []), main]) rssi[signal.antenna] = signal.rssi;
  return { atMs: move.atMs, glide: move.glide ?? false, main, rssi };
}
