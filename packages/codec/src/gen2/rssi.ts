/**
 * The manual's signal strength, from the magnitudes of the two receive channels, rounded to four decimals.
 *
 * The result is relative dB, from 3.0103 to 33.0103, and not dBm. The formula adds two powers in decibels, so its
 * logarithm is to base 10.
 *
 * @example
 * ```ts
 * import { rssi } from '@rxfid/codec';
 *
 * console.log(rssi(0xa, 7)); // 21.7643
 * ```
 */
export function rssi(i: number, q: number): number {
  const decibels = 2 * Math.max(i, q) + 10 * Math.log10(1 + 10 ** (-Math.abs(i - q) / 10));
  return Math.round(decibels * 1e4) / 1e4;
}
