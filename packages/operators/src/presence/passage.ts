import type { TagRead } from '@rxfid/codec';

/** A side of a doorway, as a sign, so that the evidence for the two can be summed. */
export type Side = typeof OUTSIDE | typeof INSIDE;
export const OUTSIDE = -1;
export const INSIDE = 1;

/** A read counts for half this long after the passage's start, or before its end. */
const HALF_LIFE_MS = 250;

/**
 * The reads of one tag at a doorway, reduced to the side that it started on and the side that it is on now.
 *
 * The fields of a doorway's antennas overlap, so the first and the last read alone often mislead. Each end is
 * instead a vote of the reads near it, weighted by their power.
 */
export class Passage {
  /** The latest read. */
  read: TagRead;

  #ageMs = 0;
  #startVote = 0;
  #endVote = 0;
  #outsideAtMs: number | undefined;
  #insideAtMs: number | undefined;

  constructor(first: TagRead) {
    this.read = first;
  }

  /** The passage that follows this one, for a tag that may yet turn round. */
  next(): Passage {
    const next = new Passage(this.read);
    next.#startVote = this.#endVote < 0 ? -Infinity : Infinity;
    next.#endVote = this.#endVote;
    if (this.#endVote < 0) next.#outsideAtMs = 0;
    else next.#insideAtMs = 0;
    return next;
  }

  /** Takes in a read that came `silenceMs` after the one before. */
  addRead(read: TagRead, side: Side, silenceMs: number): void {
    const vote = side * 10 ** ((read.rssi ?? 0) / 10);
    this.read = read;
    this.#ageMs += silenceMs;
    this.#startVote += vote * 0.5 ** (this.#ageMs / HALF_LIFE_MS);
    this.#endVote = vote + this.#endVote * 0.5 ** (silenceMs / HALF_LIFE_MS);

    const wasSpanning = this.spansDoorway;
    if (side === OUTSIDE) this.#outsideAtMs = this.#ageMs;
    else this.#insideAtMs = this.#ageMs;
    // Silence counts only from here, or one stray read after a blind stretch would be judged on the spot.
    if (this.spansDoorway && !wasSpanning) this.#outsideAtMs = this.#insideAtMs = this.#ageMs;
  }

  /** Whether both sides have heard the tag. */
  get spansDoorway(): boolean {
    return this.#outsideAtMs !== undefined && this.#insideAtMs !== undefined;
  }

  /** At the latest read, how long the other side had been silent. */
  get farSideSilenceMs(): number {
    return Math.abs((this.#outsideAtMs ?? 0) - (this.#insideAtMs ?? 0));
  }

  /** The way that the tag went, unless it ended on the side where it began. */
  get direction(): 'in' | 'out' | undefined {
    if (this.#startVote < 0 && this.#endVote > 0) return 'in';
    if (this.#startVote > 0 && this.#endVote < 0) return 'out';
    return undefined;
  }
}
