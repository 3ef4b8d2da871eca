import type { TagRead } from '@rxfid/codec';
import { isSamePlace } from '../keyed/tag-ref.js';
import type { Place } from '../keyed/tag-ref.js';
import { runningMean } from '../rssi/running-mean.js';
import type { PresenceSettings } from './settings.js';

/** How one place hears a tag. */
export interface Spot extends Place {
  /** Reads since the spot was last silent for long, or since the tag moved away from it. */
  count: number;
  meanRssi: number | undefined;
  /** The visit's age at the last read. */
  heardAtMs: number;
}

const MEAN_SPAN_READS = 8;

/** A tag may be silent for this many times its longest recent silence. */
const PATIENCE = 4;

/** How long a silence is remembered: it counts for half after this much more of the visit. */
const SILENCE_HALF_LIFE_MS = 20_000;

/** Places that are followed besides the tag's own. One more takes the place of the longest silent. */
const MAX_RIVALS = 16;

/** One stay of one tag in the field: where it is, and how long it may be silent. */
export class Visit {
  epc: string;
  pc: string;
  readonly firstSeen: number;
  lastSeen: number;
  count = 0;
  /** Time since the first read, without gaps. */
  ageMs = 0;
  arrived = false;
  /** Where the tag is. */
  spot: Spot;

  /** Made only for a tag that a second place hears. */
  #rivals: Spot[] | undefined;
  #longestSilenceMs = 0;

  constructor(first: TagRead) {
    this.epc = first.epc;
    this.pc = first.pc;
    this.firstSeen = this.lastSeen = first.time;
    this.spot = spotOf(first);
  }

  /** Takes in a read that came after `silenceMs`, and moves the tag if its place has won. */
  hear(read: TagRead, silenceMs: number, settings: PresenceSettings): void {
    if (read.epc !== this.epc) this.epc = read.epc;
    if (read.pc !== this.pc) this.pc = read.pc;
    this.lastSeen = read.time;
    this.count += 1;
    this.ageMs += silenceMs;
    const remembered = this.#longestSilenceMs * Math.exp((-Math.LN2 * silenceMs) / SILENCE_HALF_LIFE_MS);
    this.#longestSilenceMs = Math.max(silenceMs, remembered);

    const spot = isSamePlace(read, this.spot) ? this.spot : this.#rivalFor(read, settings);
    spot.count += 1;
    spot.heardAtMs = this.ageMs;
    if (read.rssi !== undefined) {
      spot.meanRssi = runningMean(spot.meanRssi ?? read.rssi, read.rssi, spot.count, MEAN_SPAN_READS);
    }
    if (spot !== this.spot && this.#wins(spot, settings)) this.#moveTo(spot);
  }

  /** The silence after which the tag has departed. */
  patienceMs({ departAfterMs, maxDepartAfterMs }: PresenceSettings): number {
    return Math.min(Math.max(Math.round(PATIENCE * this.#longestSilenceMs), departAfterMs), maxDepartAfterMs);
  }

  #wins(rival: Spot, settings: PresenceSettings): boolean {
    const { meanRssi, heardAtMs } = this.spot;
    const leadDb = rival.meanRssi === undefined || meanRssi === undefined ? 0 : rival.meanRssi - meanRssi;
    // No place has been reported yet, so there is nothing to be steady about.
    if (!this.arrived && leadDb > 0) return true;
    const overdueMs = Math.max(this.ageMs - heardAtMs - settings.moveHoldMs, 0);
    const marginDb = settings.moveMarginDb - (settings.moveDecayDbPerSecond * overdueMs) / 1000;
    return rival.count >= settings.moveAfterReads && leadDb > marginDb;
  }

  #moveTo(winner: Spot): void {
    this.#rivals = this.#rivals?.filter((rival) => rival !== winner);
    this.spot = winner;
  }

  #rivalFor(read: TagRead, settings: PresenceSettings): Spot {
    const rivals = (this.#rivals ??= []);
    const known = rivals.find((rival) => isSamePlace(rival, read));
    if (known !== undefined) {
      // Stray reads that are far apart must not add up to a move.
      if (this.ageMs - known.heardAtMs >= this.patienceMs(settings)) known.count = 0;
      return known;
    }
    if (rivals.length === MAX_RIVALS) rivals.sort((one, other) => other.heardAtMs - one.heardAtMs).pop();
    const rival = spotOf(read);
    rivals.push(rival);
    return rival;
  }
}

function spotOf({ antenna, reader }: Place): Spot {
  return { antenna, reader, count: 0, meanRssi: undefined, heardAtMs: 0 };
}
