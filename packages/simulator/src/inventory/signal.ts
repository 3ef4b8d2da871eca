import type { FieldTag } from '../field/field.js';
import type { Device } from '../firmware/device.js';
import { DEFAULT_ATTENUATION, type Settings } from '../firmware/settings.js';

export const GAIN_DB = [0, -9, -6, -3, 3, 6, 9];
export const CHANNEL_SPACING_KHZ = 500;
/** The bottom of the reader's scale. A tag needs this much to wake, and the receiver as much to decode it. */
export const FLOOR_DB = 3;
/** Writing takes more power than answering. */
export const WRITE_FLOOR_DB = 5;

const CHANNELS = 50;
const HOP_MS = 400;
/** Shares no factor with the number of channels, so the hops visit them all. */
const HOP_STRIDE = 17;
const MAX_MAGNITUDE = 15;

export function channelKhz(channel: number): number {
  return 902_250 + (channel - 1) * CHANNEL_SPACING_KHZ;
}

export function carrierKhz({ settings, nowMs }: Device): number {
  return settings.frequencyKhz || channelKhz(1 + ((Math.floor(nowMs / HOP_MS) * HOP_STRIDE) % CHANNELS));
}

/** How much power reaches the tag, on the scale of RSSI. */
export function powerDb(tag: FieldTag, antenna: number, { settings, nowMs }: Device): number {
  const rssi = tag.itinerary.rssiAt(antenna, nowMs);
  return rssi <= 0 || tag.chip.killed ? -Infinity : rssi + DEFAULT_ATTENUATION - settings.attenuation;
}

export function receiverGainDb({ gain, mixerAttenuation, mixerAmplification }: Settings): number {
  return GAIN_DB[gain]! - 8 * mixerAttenuation + 10 * mixerAmplification;
}

/** The stronger and the weaker of the I and Q magnitudes that give the RSSI nearest to `rssi`. */
export function magnitudes(rssi: number): readonly [strong: number, weak: number] {
  let best: readonly [number, number] = [0, 0];
  let leastError = Infinity;
  // The weaker channel adds from 0 to 3 dB, which leaves at most three candidates for the stronger.
  const highest = Math.max(0, Math.min(MAX_MAGNITUDE, Math.floor(rssi / 2)));
  for (let strong = Math.max(0, highest - 2); strong <= highest; strong++) {
    for (let gap = 0; gap <= strong; gap++) {
      const error = Math.abs(2 * strong + WEAK_CHANNEL_DB[gap]! - rssi);
      if (error >= leastError) continue;
      leastError = error;
      best = [strong, strong - gap];
    }
  }
  return best;
}

const WEAK_CHANNEL_DB = Array.from(
  { length: MAX_MAGNITUDE + 1 },
  (_, gap) => 10 * Math.log10(1 + 10 ** (-gap / 10)),
);
