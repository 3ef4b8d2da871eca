import type { StopFrame } from '../frames/frame.js';

const WRAP = 0x10000;

/**
 * The number of reads that a stop line claims. Its base, and whether it wraps, are unknown, so of the ways to read it
 * this takes the one nearest to the number of reads that arrived.
 */
export function readerCount(stop: StopFrame, arrived: number): number {
  const candidates = [stop.count, stop.countIfHex ?? stop.count].map((count) => {
    if (count === arrived % 0x100) return arrived;
    return count + WRAP * Math.max(0, Math.round((arrived - count) / WRAP));
  });
  return candidates.reduce((best, count) =>
    Math.abs(count - arrived) < Math.abs(best - arrived) ? count : best,
  );
}
