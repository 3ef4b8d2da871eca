import type { TagRead } from '@rxfid/codec';
import type { Rows } from '../keyed/storage/rows.js';
import { isSamePlace } from '../keyed/tag-ref.js';
import type { Place } from '../keyed/tag-ref.js';
import { PLACE_COLUMNS, PlaceSignal } from './place-signal.js';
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

/** How many numbers {@link TrackedTag.save} writes. */
export const TAG_COLUMNS = 4 + PLACE_COLUMNS;

/** What a {@link TrackedTag} starts from: the tag, where it is and when it was first seen. */
export type FirstRead = Pick<TagRead, 'epc' | 'pc' | 'time' | keyof Place>;

/** One tag while it is in the field: where it is, and how long it may be silent. */
export class TrackedTag {
  epc: string;
  pc: string;
  readonly firstSeen: number;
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

  constructor(first: FirstRead) {
    this.epc = first.epc;
    this.pc = first.pc;
    this.firstSeen = this.lastSeen = first.time;
    this.place = new PlaceSignal(first);
  }

  /** With what `save` writes and `arrived`, this is all of the tag, unless it has been read at a second place. */
  get firstRead(): FirstRead | undefined {
    if (this.#otherPlaces !== undefined) return undefined;
    const { epc, pc, firstSeen, place } = this;
    return { epc, pc, time: firstSeen, antenna: place.antenna, reader: place.reader };
  }

  /**
   * Takes in a read that came after `silenceMs`, and moves the tag if the read's place has won. `turnMs` is the longest
   * silence that the crowd around the tag explains.
   */
  addRead(read: TagRead, silenceMs: number, turnMs: number, settings: PresenceSettings): void {
    // Storing each read's own copy of the same text would keep the garbage collector busy.
    if (read.epc !== this.epc) this.epc = read.epc;
    if (read.pc !== this.pc) this.pc = read.pc;
    if (isSamePlace(read, this.place)) return this.addReadInPlace(read, silenceMs, turnMs);

    this.#age(read, silenceMs);
    const other = this.#otherPlace(read);
    const timeoutMs = Math.max(this.timeoutMs(settings), turnMs);
    const slowdown = slowdownFor(turnMs);
    // Stray reads that are far apart must not add up to a move.
    if (this.ageMs - other.readAtMs >= timeoutMs) other.count = 0;
    if (this.place.readAtMs >= other.readAtMs) other.readsInARow = 0;
    other.addRead(read.rssi, this.ageMs, slowdown);
    if (this.#wins(other, timeoutMs, slowdown, settings)) this.#moveTo(other);
  }

  /** Takes in a read at the tag's own place. That depends on, and changes, only what `save` writes. */
  addReadInPlace(read: TagRead, silenceMs: number, turnMs: number): void {
    this.#age(read, silenceMs);
    this.place.addRead(read.rssi, this.ageMs, slowdownFor(turnMs));
  }

  /** Writes the numbers that change with every read to a row, from `column` on. */
  save(rows: Rows, row: number, column: number): void {
    rows.set(row, column, this.lastSeen);
    rows.set(row, column + 1, this.count);
    rows.set(row, column + 2, this.ageMs);
    rows.set(row, column + 3, this.#longestSilenceMs);
    this.place.save(rows, row, column + 4);
  }

  load(rows: Rows, row: number, column: number): void {
    this.lastSeen = rows.get(row, column);
    this.count = rows.get(row, column + 1);
    this.ageMs = rows.get(row, column + 2);
    this.#longestSilenceMs = rows.get(row, column + 3);
    this.place.load(rows, row, column + 4);
  }

  /** The silence after which the tag has departed, unless it is in a crowd. */
  timeoutMs({ departAfterMs, maxDepartAfterMs }: PresenceSettings): number {
    const stretchedMs = Math.round(TIMEOUT_FACTOR * this.#longestSilenceMs);
    return Math.min(Math.max(stretchedMs, departAfterMs), maxDepartAfterMs);
  }

  #age(read: TagRead, silenceMs: number): void {
    this.lastSeen = read.time;
    this.count += 1;
    this.ageMs += silenceMs;
    const rememberedMs = this.#longestSilenceMs * Math.exp(-silenceMs / SILENCE_MEMORY_MS);
    this.#longestSilenceMs = Math.max(silenceMs, rememberedMs);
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

function slowdownFor(turnMs: number): number {
  return Math.min(1 + Math.max(turnMs - USUAL_TURN_MS, 0) / TURN_STEP_MS, MAX_SLOWDOWN);
}
