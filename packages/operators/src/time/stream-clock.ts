import type { EventBase } from '@rxfid/codec';
import { StreamError } from '../error.js';
import { ReaderClock } from './reader-clock.js';

/** A time this far out of order is jitter. Beyond it, a clock was set or belongs to another host. */
const JITTER_MS = 1000;

/** The range of a `Date`. Much further out, adding a millisecond changes nothing. */
const MAX_TIME = 8.64e15;

const MAX_READERS = 10_000;

/** Stream time: the events' own times without clock steps and stalls, made into one line that never runs backwards. */
export class StreamClock {
  /** The time of what is being handled, be it an event or something that fell due. */
  now = -Infinity;
  /** The clock of the reader that sent the last event. */
  reader = new ReaderClock(0);

  readonly #readers = new Map<string | undefined, ReaderClock>([[undefined, this.reader]]);
  #readerName: string | undefined;
  /** The latest time of any event. Unlike `now` it owes nothing to timers, so replay speed cannot move it. */
  #latest = -Infinity;
  #lastLeapTo = -Infinity;

  /** The stream time of the next event. */
  timeOf(event: EventBase): number {
    const previous = this.reader;
    if (event.reader !== this.#readerName) this.#switchReader(event.reader);
    const { reader } = this;
    const { skippedMs = 0 } = event;
    const time = event.time - skippedMs;
    if (typeof event.time !== 'number' || !(Math.abs(time + reader.offsetMs) <= MAX_TIME)) {
      throw new StreamError(
        'missing-field',
        'An event has no usable time. Give each a time in milliseconds since the Unix epoch.',
      );
    }
    if (Math.abs(time + reader.offsetMs - this.#latest) > JITTER_MS) this.#realign(time, skippedMs, previous);

    const at = time + reader.offsetMs;
    reader.lastAt = at;
    if (at > this.#latest) this.#latest = at;
    return at > this.now ? at : this.now;
  }

  /** Makes an event the present one. What fell due before it has been stamped by the wall clock as it was until then. */
  moveTo(time: number, event: EventBase): void {
    this.now = time;
    this.reader.skippedMs = event.skippedMs ?? 0;
  }

  /** The present, as a reader's own wall clock would give it: the time to put on an event. */
  stamp(reader: ReaderClock = this.reader): number {
    return this.now - reader.offsetMs + reader.skippedMs;
  }

  /** Finds the offset for an event whose time is far from the latest. `previous` sent the event before. */
  #realign(time: number, skippedMs: number, previous: ReaderClock): void {
    const { reader } = this;
    const at = time + reader.offsetMs;
    if (Math.abs(time + reader.formerOffsetMs - this.#latest) <= JITTER_MS) {
      // A stray time, or two clocks that take turns under one name.
      reader.setOffset(reader.formerOffsetMs);
    } else if (at > this.#latest) {
      // A reader that was not running when its host's clock stepped has skipped less than the host's other readers.
      const sharedOffsetMs = previous.offsetMs - previous.skippedMs + skippedMs;
      const explainsLeap =
        sharedOffsetMs < reader.offsetMs && time + sharedOffsetMs >= this.#latest - JITTER_MS;
      if (explainsLeap) reader.setOffset(sharedOffsetMs);
      if (time + reader.offsetMs > this.#latest + JITTER_MS) this.#lastLeapTo = time + reader.offsetMs;
    } else if (
      at < reader.lastAt - JITTER_MS ||
      reader.lastAt < this.#lastLeapTo ||
      skippedMs !== reader.skippedMs
    ) {
      // The reader is new, its clock was set back, another's leapt ahead, or its host alone was held. Any other reader
      // that lags is only delivering late and will catch up.
      reader.setOffset(this.#latest - time);
    }
  }

  #switchReader(name: string | undefined): void {
    let reader = this.#readers.get(name);
    if (reader === undefined) {
      if (this.#readers.size > MAX_READERS) {
        throw new StreamError(
          'overflow',
          `The stream names more than ${MAX_READERS} readers. Give each reader one name, or split the stream.`,
        );
      }
      reader = new ReaderClock(this.#readers.size);
      this.#readers.set(name, reader);
    }
    this.reader = reader;
    this.#readerName = name;
  }
}
