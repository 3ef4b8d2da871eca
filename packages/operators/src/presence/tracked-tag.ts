import type { TagRead } from '@rxfid/codec';
import { isSamePlace } from '../keyed/tag-ref.js';
import type { Place } from '../keyed/tag-ref.js';
import { PlaceSignal } from './place-signal.js';
import type { PresenceSettings } from './settings.js';

/** A tag may be silent for this many times its longest recent silence. */
const TIMEOUT_FACTOR = 4;

/** How long a silence is remembered: it shrinks to 1/e in this much more of the tag's stay. */
const SILENCE_MEMORY_MS = 30_000;

/** So many reads in a row at another place show that the old place's silence is not just bad luck. */
const CONVINCING_READS = 12;

/** Places that are followed besides the tag's own. One more replaces the longest silent. */
const MAX_OTHER_PLACES = 16;

/** The times of the rules for moves suit turns of up to this long. Each step beyond it adds those times once more. */
const USUAL_TURN_MS = 9000;
const TURN_STEP_MS = 3000;

/** A slowdown beyond that of any real crowd, for while the length of a turn is unknown. */
const MAX_SLOWDOWN = 1000;

/** One tag while it is in the field: where it is, and how long it may be silent. */
export class TrackedTag {
  epc: string;
  pc: string;
  lastSeen: number;
  count = 0;
  /** Time since the first read, without gaps. */
  ageMs = 0;
  arrived = false;
  /** Where the tag is. */
  place: PlaceSignal;

  /** Made only for a tag that is read at a second place. */
  #otherPlaces: PlaceSignal[] | undefined;
  #longestSilenceMs = 0;

  constructor(
    tag: Pick<TagRead, 'epc' | 'pc' | keyof Place>,
    readonly firstSeen: number,
  ) {
    this.epc = tag.epc;
    this.pc = tag.pc;
    this.lastSeen = firstSeen;
    this.place = new PlaceSignal(tag);
  }

  /**
   * Takes in a read that came after `silenceMs`, and moves the tag if the read's place has won. `turnMs` is the longest
   * silence that the crowd around the tag explains.
   */
  addRead(read: TagRead, silenceMs: number, turnMs: number, settings: PresenceSettings): void {
    // Storing each read's own copy of the same text would keep the garbage collector busy.
    if (read.epc !== this.epc) this.epc = read.epc;
    if (read.pc !== this.pc) this.pc = read.pc;
    this.lastSeen = read.time;
    this.count += 1;
    this.ageMs += silenceMs;
    const rememberedMs = this.#longestSilenceMs * Math.exp(-silenceMs / SILENCE_MEMORY_MS);
    this.#longestSilenceMs = Math.max(silenceMs, rememberedMs);

    const slowdown = Math.min(1 + Math.max(turnMs - USUAL_TURN_MS, 0) / TURN_STEP_MS, MAX_SLOWDOWN);
    if (isSamePlace(read, this.place)) return this.place.addRead(read.rssi, this.ageMs, slowdown);

    const other = this.#otherPlace(read);
    const timeoutMs = Math.max(this.timeoutMs(settings), turnMs);
    // Stray reads that are far apart must not add up to a move.
    if (this.ageMs - other.readAtMs >= timeoutMs) other.count = 0;
    if (this.place.readAtMs >= other.readAtMs) other.readsInARow = 0;
    other.addRead(read.rssi, this.ageMs, slowdown);
    if (this.#wins(other, timeoutMs, slowdown, settings)) this.#moveTo(other);
  }

  /** The silence after which the tag has departed, unless it is in a crowd. */
  timeoutMs({ departAfterMs, maxDepartAfterMs }: PresenceSettings): number {
    const stretchedMs = Math.round(TIMEOUT_FACTOR * this.#longestSilenceMs);
    return Math.min(Math.max(stretchedMs, departAfterMs), maxDepartAfterMs);
  }

  #wins(other: PlaceSignal, timeoutMs: number, slowdown: number, settings: PresenceSettings): boolean {
    const leadDb = other.meanRssi - this.place.meanRssi || 0;
    // No place has been reported yet, so there is nothing to be steady about.
    if (!this.arrived && leadDb > 0) return true;
    if (other.count < settings.moveAfterReads) return false;

    const silenceMs = this.ageMs - this.place.readAtMs;
    // But for the other place the tag would have departed, however strong it once was.
    if (silenceMs >= timeoutMs && other.readsInARow >= CONVINCING_READS) return true;
    // A tag that was given as present has no level at its own place until it is read there.
    if (this.place.readsInARow === 0) return false;
    const overdueMs = Math.max(silenceMs / slowdown - settings.moveHoldMs, 0);
    return leadDb > settings.moveMarginDb - (settings.moveDecayDbPerSecond * overdueMs) / 1000;
  }

  #moveTo(winner: PlaceSignal): void {
    const others = this.#otherPlaces!;
    others[others.indexOf(winner)] = this.place;
    this.place = winner;
    for (const other of others) other.count = 0;
  }

  #otherPlace(read: TagRead): PlaceSignal {
    const others = (this.#otherPlaces ??= []);
    for (const other of others) {
      if (isSamePlace(other, read)) return other;
    }
    if (others.length === MAX_OTHER_PLACES) others.sort((one, other) => other.readAtMs - one.readAtMs).pop();
    const other = new PlaceSignal(read);
    others.push(other);
    return other;
  }
}
