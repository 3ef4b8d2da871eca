import type { EventBase } from '@rxfid/codec';
import { StreamError } from '../error.js';
import { ReaderClock } from './reader-clock.js';

/** A time this far out of order is jitter. Beyond it, a clock was set or belongs to another host. */
const JITTER_MS = 1000;

/** The range of a `Date`. Much further out, adding a millisecond changes nothing. */
const MAX_TIME = 8.64e15;

const MAX_READERS = 10_000;

/** Stream time: the events' own times, made into one line that never runs backwards. */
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
  place(event: EventBase): number {
    if (event.reader !== this.#readerName) this.#turnTo(event.reader);
    const { reader } = this;
    if (typeof event.time !== 'number' || !(Math.abs(event.time + reader.offsetMs) <= MAX_TIME)) {
      throw new StreamError(
        'missing-field',
        'An event has no usable time. Give each a time in milliseconds since the Unix epoch.',
      );
    }
    if (Math.abs(event.time + reader.offsetMs - this.#latest) > JITTER_MS) this.#realign(reader, event.time);

    const at = event.time + reader.offsetMs;
    reader.lastAt = at;
    if (at > this.#latest) this.#latest = at;
    return Math.max(at, this.now);
  }

  /** The present, as a reader's own clock would give it: the time to put on an event. */
  stamp(reader: ReaderClock = this.reader): number {
    return this.now - reader.offsetMs;
  }

  #realign(reader: ReaderClock, time: number): void {
    const { offsetMs } = reader;
    const at = time + offsetMs;
    if (Math.abs(time + reader.formerOffsetMs - this.#latest) <= JITTER_MS) {
      // A stray time, or two clocks that take turns under one name.
      reader.offsetMs = reader.formerOffsetMs;
      reader.formerOffsetMs = offsetMs;
    } else if (at > this.#latest) {
      this.#lastLeapTo = at;
    } else if (at < reader.lastAt - JITTER_MS || reader.lastAt < this.#lastLeapTo) {
      // The reader is new, its clock was set back, or another's leapt ahead. Any other reader that lags is
      // only delivering late and will catch up.
      reader.offsetMs = this.#latest - time;
      reader.formerOffsetMs = offsetMs;
    }
  }

  #turnTo(name: string | undefined): void {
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
