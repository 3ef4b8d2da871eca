/** The counter has 16 bits or more, so its low 16 bits are all that can be relied on. */
const WRAP_MS = 0x10000;

/** A read that reaches the host this much earlier or later than its counter says is still on time. */
const TOLERANCE_MS = 50;

/** The counter counts milliseconds if it has kept up with the host's clock for this long, to within `MAX_DRIFT`. */
const PROOF_MS = 1000;
const MAX_DRIFT = 0.05;

/** When a read reached the host, and the counter on its line. */
export interface Stamp {
  readonly time: number;
  readonly readerClock: number;
}

/** What has been learnt of the counter that one reader prints on its tag lines. Nothing about it is taken on trust. */
export class LineCounter {
  #last: Stamp | undefined;
  #hostMs = 0;
  #countedMs = 0;
  #countsMilliseconds = false;
  /** Whether it has ever jumped, as one does that starts again with each command. */
  #hasRestarted = false;

  /** Whether the counter shows that a read may have been held up on its way. */
  isLate(read: Stamp): boolean {
    const last = this.#last;
    return (
      this.#countsMilliseconds &&
      last !== undefined &&
      read.time - last.time - stepMs(last, read) > TOLERANCE_MS
    );
  }

  /** Learns from a read that is left as it is. */
  addRead(read: Stamp): void {
    const last = this.#last;
    this.#last = read;
    if (last === undefined) return;
    const lateMs = read.time - last.time - stepMs(last, read);
    if (lateMs < -WRAP_MS / 2) this.#hasRestarted = true;
    if (this.#countsMilliseconds || Math.abs(lateMs) > TOLERANCE_MS) return;
    this.#hostMs += read.time - last.time;
    this.#countedMs += stepMs(last, read);
    this.#countsMilliseconds =
      this.#hostMs >= PROOF_MS && Math.abs(this.#countedMs / this.#hostMs - 1) <= MAX_DRIFT;
  }

  /** The times of reads that came close together, of which the first `isLate`. */
  repair(reads: readonly Stamp[]): number[] {
    const before = this.#last!;
    const [first, last] = [reads[0]!, reads.at(-1)!];
    let spanMs = 0;
    const offsetsMs = reads.map((read, index) => {
      const step = stepMs(reads[index - 1] ?? read, read);
      if (step < WRAP_MS / 2) spanMs += step;
      else this.#hasRestarted = true;
      return spanMs;
    });
    // Reads that were not bunched up came after a silence in which the counter wrapped or restarted, or after a clock step.
    if (spanMs - (last.time - first.time) <= TOLERANCE_MS) {
      this.#last = last;
      return reads.map(({ time }) => time);
    }

    // A counter that runs on shows how long even the last read was held up. Any other shows only the reads' spacing.
    const lateMs = last.time - (before.time + stepMs(before, first) + spanMs);
    const endTime =
      last.time - (this.#hasRestarted ? 0 : Math.max(((lateMs + TOLERANCE_MS) % WRAP_MS) - TOLERANCE_MS, 0));
    const times = reads.map(({ time }, index) =>
      Math.min(Math.max(endTime - spanMs + offsetsMs[index]!, before.time), time),
    );
    this.#last = { time: times.at(-1)!, readerClock: last.readerClock };
    return times;
  }
}

function stepMs(from: Stamp, to: Stamp): number {
  return (to.readerClock - from.readerClock) & (WRAP_MS - 1);
}
