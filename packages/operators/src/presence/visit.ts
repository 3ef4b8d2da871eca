import type { TagRead } from '@rxfid/codec';
import type { Rows } from '../keyed/rows.js';
import { isSamePlace } from '../keyed/tag-ref.js';
import type { Place } from '../keyed/tag-ref.js';
import type { PresenceSettings } from './settings.js';
import { Spot, SPOT_COLUMNS } from './spot.js';

/** A tag may be silent for this many times its longest recent silence. */
const PATIENCE = 4;

/** How long a silence is remembered: it shrinks to 1/e in this much more of the visit. */
const SILENCE_MEMORY_MS = 30_000;

/** So many reads in a row at another place show that the old place's silence is not just bad luck. */
const CONVINCING_READS = 12;

/** Places that are followed besides the tag's own. One more takes the place of the longest silent. */
const MAX_RIVALS = 16;

/** How many numbers {@link Visit.save} writes. */
export const VISIT_COLUMNS = 4 + SPOT_COLUMNS;

/** What a visit starts from: the tag, where it is and when it was first seen. */
export type Opening = Pick<TagRead, 'epc' | 'pc' | 'time' | keyof Place>;

/** One stay of one tag in the field: where it is, and how long it may be silent. */
export class Visit {
  epc: string;
  pc: string;
  readonly firstSeen: number;
  lastSeen = 0;
  count = 0;
  /** Time since the first read, without gaps. */
  ageMs = 0;
  arrived = false;
  /** Where the tag is. */
  spot: Spot;

  /** Made only for a tag that a second place hears. */
  #rivals: Spot[] | undefined;
  #longestSilenceMs = 0;

  constructor(first: Opening) {
    this.epc = first.epc;
    this.pc = first.pc;
    this.firstSeen = first.time;
    this.spot = new Spot(first);
  }

  /** With what `save` writes and `arrived`, this is all of the visit, unless a second place has heard the tag. */
  get opening(): Opening | undefined {
    if (this.#rivals !== undefined) return undefined;
    const { epc, pc, firstSeen, spot } = this;
    return { epc, pc, time: firstSeen, antenna: spot.antenna, reader: spot.reader };
  }

  /** Takes in a read that came after `silenceMs`, and moves the tag if its place has won. */
  hear(read: TagRead, silenceMs: number, settings: PresenceSettings): void {
    if (read.epc !== this.epc) this.epc = read.epc;
    if (read.pc !== this.pc) this.pc = read.pc;
    if (this.isAt(read)) return this.hearInPlace(read, silenceMs);

    this.#age(read, silenceMs);
    const rival = this.#rivalFor(read);
    // Stray reads that are far apart must not add up to a move.
    if (this.ageMs - rival.heardAtMs >= this.patienceMs(settings)) rival.count = 0;
    if (this.spot.heardAtMs >= rival.heardAtMs) rival.unanswered = 0;
    rival.hear(read.rssi, this.ageMs);
    if (this.#wins(rival, settings)) this.#moveTo(rival);
  }

  /** Takes in a read at the tag's own place. That depends on, and changes, only what `save` writes. */
  hearInPlace(read: TagRead, silenceMs: number): void {
    this.#age(read, silenceMs);
    this.spot.hear(read.rssi, this.ageMs);
  }

  isAt(place: Place): boolean {
    return isSamePlace(place, this.spot);
  }

  /** Writes the numbers that change with every read to a row, from `column` on. */
  save(rows: Rows, row: number, column: number): void {
    rows.set(row, column, this.lastSeen);
    rows.set(row, column + 1, this.count);
    rows.set(row, column + 2, this.ageMs);
    rows.set(row, column + 3, this.#longestSilenceMs);
    this.spot.save(rows, row, column + 4);
  }

  load(rows: Rows, row: number, column: number): void {
    this.lastSeen = rows.get(row, column);
    this.count = rows.get(row, column + 1);
    this.ageMs = rows.get(row, column + 2);
    this.#longestSilenceMs = rows.get(row, column + 3);
    this.spot.load(rows, row, column + 4);
  }

  /** The silence after which the tag has departed. */
  patienceMs({ departAfterMs, maxDepartAfterMs }: PresenceSettings): number {
    const stretchedMs = Math.round(PATIENCE * this.#longestSilenceMs);
    return Math.min(Math.max(stretchedMs, departAfterMs), maxDepartAfterMs);
  }

  #age(read: TagRead, silenceMs: number): void {
    this.lastSeen = read.time;
    this.count += 1;
    this.ageMs += silenceMs;
    const rememberedMs = this.#longestSilenceMs * Math.exp(-silenceMs / SILENCE_MEMORY_MS);
    this.#longestSilenceMs = Math.max(silenceMs, rememberedMs);
  }

  #wins(rival: Spot, settings: PresenceSettings): boolean {
    const leadDb = rival.meanRssi - this.spot.meanRssi || 0;
    // No place has been reported yet, so there is nothing to be steady about.
    if (!this.arrived && leadDb > 0) return true;
    if (rival.count < settings.moveAfterReads) return false;

    const silenceMs = this.ageMs - this.spot.heardAtMs;
    // But for the rival the tag would have departed, however strong it once was.
    if (silenceMs >= this.patienceMs(settings) && rival.unanswered >= CONVINCING_READS) return true;
    const overdueMs = Math.max(silenceMs - settings.moveHoldMs, 0);
    return leadDb > settings.moveMarginDb - (settings.moveDecayDbPerSecond * overdueMs) / 1000;
  }

  #moveTo(winner: Spot): void {
    const rivals = this.#rivals!;
    rivals[rivals.indexOf(winner)] = this.spot;
    this.spot = winner;
    for (const rival of rivals) rival.count = 0;
  }

  #rivalFor(read: TagRead): Spot {
    if (this.#rivals === undefined) this.#rivals = [new Spot(read)];
    const rivals = this.#rivals;
    for (const rival of rivals) {
      if (isSamePlace(rival, read)) return rival;
    }
    if (rivals.length === MAX_RIVALS) rivals.sort((one, other) => other.heardAtMs - one.heardAtMs).pop();
    const rival = new Spot(read);
    rivals.push(rival);
    return rival;
  }
}
