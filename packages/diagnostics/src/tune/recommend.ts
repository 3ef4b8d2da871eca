import type { Measurement } from './measure.js';
import type { TuneSettings } from './options.js';

/** How one combination of settings did. If it was counted twice, each figure is the worse of the two. */
export interface TuneStep {
  /** The settings, as a profile. */
  readonly settings: TuneSettings;
  /** How many of the wanted tags were read. */
  readonly found: number;
  /** How many of the wanted tags were not. */
  readonly missing: number;
  /** How many other tags were read. */
  readonly strays: number;
  /** Reads of any tag. */
  readonly readsPerSecond: number;
  /** Whether the count ended as complete. If not, more time might have found more tags. */
  readonly complete: boolean;
}

/** Without a list, the wanted tags are known only from all the counts together. */
export function wantedCount(counts: readonly (readonly Measurement[])[]): number {
  const all = counts.flat();
  return all[0]?.listed ?? new Set(all.flatMap(({ wanted }) => wanted)).size;
}

/** One step for each inner list, which holds the counts under one combination of settings. */
export function toSteps(counts: readonly (readonly Measurement[])[]): TuneStep[] {
  const wanted = wantedCount(counts);
  return counts.map((repeats) => {
    const found = Math.min(...repeats.map((count) => count.wanted.length));
    return {
      settings: repeats[0]!.settings,
      found,
      missing: wanted - found,
      strays: Math.max(...repeats.map(({ strays }) => strays.length)),
      readsPerSecond: Math.min(...repeats.map(({ readsPerSecond }) => readsPerSecond)),
      complete: repeats.every(({ complete }) => complete),
    };
  });
}

/**
 * A missed tag is worse than a stray, which software can still filter out. Among equals the least power wins, and then
 * the most reads. A step that read no wanted tag is never the best.
 */
export function bestOf(steps: readonly TuneStep[]): TuneStep | undefined {
  return steps
    .filter(({ found }) => found > 0)
    .sort(
      (one, other) =>
        one.missing - other.missing ||
        one.strays - other.strays ||
        other.settings.attenuation - one.settings.attenuation ||
        other.readsPerSecond - one.readsPerSecond,
    )[0];
}
