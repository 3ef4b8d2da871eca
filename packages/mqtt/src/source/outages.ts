import type { GapEvent, PausedEvent } from '@rxfid/codec';
import type { WireEvent } from '../wire/payloads.js';

/** Beyond this many readers, the one that has been silent longest is forgotten. */
export const MAX_READERS = 10_000;

interface Heard {
  readonly publisher: string;
  /** The time of its last event, by its own clock. */
  readonly time: number;
  /** When that event came, by ours. */
  readonly arrivedAt: number;
  /** Whether it has said itself that its radio is off. */
  readonly isPaused: boolean;
  isCutOff: boolean;
}

/**
 * Turns a lost publisher, or a lost broker, into the `paused` and `gap` events that a lost reader gives, so that
 * its tags do not depart. Their times are on the publisher's clock, like those of the events around them.
 */
export class Outages {
  private readonly readers = new Map<string, Heard>();

  constructor(
    private readonly now: () => number,
    private readonly emit: (event: PausedEvent | GapEvent) => void,
  ) {}

  /** Any event of a reader ends its outage, even one that was delivered before. */
  heardAgain(reader: string, time: number): void {
    const heard = this.readers.get(reader);
    if (heard?.isCutOff) this.endGap(reader, heard, time);
  }

  follow(publisher: string, reader: string, { type, time }: WireEvent): void {
    const wasPaused = this.readers.get(reader)?.isPaused === true;
    this.readers.delete(reader);
    if (type === 'stopped') return;
    const isPaused = type === 'paused' || (wasPaused && type !== 'gap' && type !== 'started');
    this.readers.set(reader, { publisher, time, arrivedAt: this.now(), isPaused, isCutOff: false });
    if (this.readers.size > MAX_READERS) this.readers.delete(this.readers.keys().next().value!);
  }

  publisherLeft(publisher: string): void {
    for (const [reader, heard] of this.readers) {
      // A reader that has paused will say itself when it is back.
      if (heard.publisher === publisher && !heard.isPaused) this.startGap(reader, heard);
    }
  }

  /** `time` is when the publisher came back, if that is known. */
  publisherIsBack(publisher: string, time: number | undefined): void {
    for (const [reader, heard] of this.readers) {
      if (heard.publisher !== publisher || !heard.isCutOff) continue;
      this.endGap(reader, heard, time ?? heard.time + this.now() - heard.arrivedAt);
    }
  }

  brokerLeft(): void {
    for (const [reader, heard] of this.readers) this.startGap(reader, heard);
  }

  private startGap(reader: string, heard: Heard): void {
    if (heard.isCutOff) return;
    heard.isCutOff = true;
    this.emit({ type: 'paused', reason: 'disconnected', reader, time: heard.time });
  }

  private endGap(reader: string, heard: Heard, endedAt: number): void {
    const time = Math.max(endedAt, heard.time);
    this.readers.set(reader, { ...heard, time, arrivedAt: this.now(), isPaused: false, isCutOff: false });
    this.emit({ type: 'gap', reason: 'disconnected', reader, time, durationMs: time - heard.time });
  }
}
