/** Reads of a tag that are closer together than this owe much to the same luck, and count as one sighting. */
const SIGHTING_MS = 250;

/** More sightings than this say nothing more. */
const MAX_SIGHTINGS = 255;

/** What the estimate keeps for each tag. */
export interface Sightings {
  count: number;
  latestAt: number;
}

/**
 * Estimates how many tags are still unread from how often the others have been seen, as ecologists count animals that
 * they mark and catch again: while many tags have been seen only once or twice, others have not been seen at all.
 */
export class UnreadEstimate {
  /** How many tags have been seen how many times. */
  readonly #tagsSeen = new Array<number>(MAX_SIGHTINGS + 1).fill(0);
  readonly #foundAt: number[] = [];

  /**
   * The chance that a tag is unread, while that is small. A tag that was seen n times would have been missed with the
   * chance e^-n, and so stands for that many tags that were.
   */
  get risk(): number {
    return this.#tagsSeen.reduce((sum, tags, count) => (tags === 0 ? sum : sum + tags * Math.exp(-count)), 0);
  }

  /** How often the average tag has been seen. */
  get meanSightings(): number {
    return this.#tagsSeen.reduce((sum, tags, count) => sum + tags * count, 0) / this.#foundAt.length || 0;
  }

  addTag(atMs: number): Sightings {
    this.#foundAt.push(atMs);
    this.#tagsSeen[1]! += 1;
    return { count: 1, latestAt: atMs };
  }

  addRead(tag: Sightings, atMs: number): void {
    if (atMs - tag.latestAt < SIGHTING_MS || tag.count === MAX_SIGHTINGS) return;
    tag.latestAt = atMs;
    this.#tagsSeen[tag.count]! -= 1;
    this.#tagsSeen[++tag.count]! += 1;
  }

  /** The likely number of unread tags, once half of the others have been seen twice. */
  unread(atMs: number): number | undefined {
    const [, once = 0, twice = 0] = this.#tagsSeen;
    const found = this.#foundAt.length;
    if (once > found / 2) return undefined;
    // This is Chao's estimator, which takes tags to answer at random. A reader that calls on them in turn leaves far
    // fewer unread, and that shows in how few it has found lately.
    const chao = (once * (once - 1)) / (2 * (twice + 1));
    const foundLately = found - 1 - this.#foundAt.findLastIndex((time) => time < 0.75 * atMs);
    return Math.round(Math.max(Math.min(chao, 3 * foundLately), 0));
  }
}
