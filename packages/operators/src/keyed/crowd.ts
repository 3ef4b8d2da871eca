/** A reader is busy with a crowd for `SAMPLE_MS` after it has read this many different tags within that long. */
const SAMPLE_TAGS = 16;
const SAMPLE_MS = 3000;

/**
 * A tag may be silent for this many times the crowd's usual silence. Where tags answer at random, the usual silence is
 * twice the mean one, so a tag that is still there outlasts this in about one silence of e^18, or 65 million.
 */
const TIMEOUT_FACTOR = 9;

/** A silence's weight in the usual one falls to 1/e in this long. */
const MEMORY_MS = 10_000;

/** While this share of the reads is of new tags, the reader has not been round the whole crowd yet. */
const DISCOVERY_SHARE = 0.25;

/** A crowd of 5,000 is found within this long. New tags that keep coming for longer are passing, as on a conveyor. */
const MAX_DISCOVERY_MS = 180_000;

/**
 * Works out from one reader's reads how long a tag may have to wait for its turn. A reader reads some 80 tags a second,
 * so in a crowd a long silence is no sign that a tag has left. All times are on the reader's listening clock.
 */
export class Crowd {
  #sampleStart = -Infinity;
  #sampleReads = 0;
  #sampleTags = 0;
  #sampleNewTags = 0;

  #busyUntil = -Infinity;
  #discoveryStart = -Infinity;
  #discoveryUntil = -Infinity;

  /** Their ratio is the mean of the silences, each weighted by its length, so that a few busy tags cannot sway it. */
  #silenceSum = 0;
  #silenceSquareSum = 0;

  /** Takes in a read of a tag that had been silent for `silenceMs`, or of a new one. */
  addRead(now: number, silenceMs: number | undefined): void {
    if (now - this.#sampleStart > SAMPLE_MS) this.#startSample(now);
    this.#sampleReads += 1;
    if (silenceMs === undefined) this.#sampleNewTags += 1;
    else {
      this.#silenceSum += silenceMs;
      this.#silenceSquareSum += silenceMs * silenceMs;
      if (now - silenceMs >= this.#sampleStart) return;
    }
    if (++this.#sampleTags < SAMPLE_TAGS) return;

    this.#busyUntil = now + SAMPLE_MS;
    if (this.#sampleNewTags >= DISCOVERY_SHARE * this.#sampleReads) {
      if (now >= this.#discoveryUntil) this.#discoveryStart = now;
      this.#discoveryUntil = now + SAMPLE_MS;
    }
    this.#startSample(now);
  }

  /** The longest silence that the crowd explains. It is 0 in a small field, and `Infinity` while that cannot be told. */
  timeoutMs(now: number): number {
    if (now >= this.#busyUntil) return 0;
    if (now < this.#discoveryUntil && now - this.#discoveryStart < MAX_DISCOVERY_MS) return Infinity;
    return Math.round((TIMEOUT_FACTOR * this.#silenceSquareSum) / this.#silenceSum) || 0;
  }

  #startSample(now: number): void {
    const weight = Math.exp(Math.min(this.#sampleStart - now, 0) / MEMORY_MS);
    this.#silenceSum *= weight;
    this.#silenceSquareSum *= weight;
    this.#sampleStart = now;
    this.#sampleReads = this.#sampleTags = this.#sampleNewTags = 0;
  }
}
