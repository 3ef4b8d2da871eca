import type { TagRead } from '@rxfid/codec';

/** What a number of reads come to. */
export interface ReadStats {
  /** How many reads there were. */
  readonly count: number;
  /** The time of the earliest. */
  readonly firstSeen: number;
  /** The time of the latest. */
  readonly lastSeen: number;
  /** The highest RSSI, if any read had one. */
  readonly peakRssi?: number;
  /** The mean of the RSSI values in dB, if any read had one. */
  readonly meanRssi?: number;
}

/** Sums up reads as they come, in constant space. */
export class Tally<Read extends TagRead> {
  /** The first of the strongest reads, or the first read if none has an RSSI. */
  strongest: Read;

  #count = 0;
  #firstSeen = Infinity;
  #lastSeen = -Infinity;
  #rssiCount = 0;
  #rssiSum = 0;

  constructor(first: Read) {
    this.strongest = first;
    this.add(first);
  }

  add(read: Read): void {
    this.#count += 1;
    this.#firstSeen = Math.min(this.#firstSeen, read.time);
    this.#lastSeen = Math.max(this.#lastSeen, read.time);
    if (read.rssi === undefined) return;
    this.#rssiCount += 1;
    this.#rssiSum += read.rssi;
    if (read.rssi > (this.strongest.rssi ?? -Infinity)) this.strongest = read;
  }

  stats(): ReadStats {
    const seen = { count: this.#count, firstSeen: this.#firstSeen, lastSeen: this.#lastSeen };
    if (this.#rssiCount === 0) return seen;
    return { ...seen, peakRssi: this.strongest.rssi, meanRssi: this.#rssiSum / this.#rssiCount };
  }
}
