import type { InventoryEvent } from '@rxfid/codec';

/** What one reader's events say about its time: how its clock relates to stream time, and when it could not see tags. */
export class ReaderClock {
  /** Added to this reader's times to give stream time. It is 0 unless its clock was found to be behind. */
  offsetMs = 0;
  /** The offset before the last change, in case the clock returns to it. */
  formerOffsetMs = 0;
  /** The stream time of its last event, before that was held to the stream's order. */
  lastAt = Infinity;
  /** The `skippedMs` of its last event: by how much its wall clock has jumped, in steps and stalls. */
  skippedMs = 0;
  /** The length of all its gaps that have ended. */
  gapMs = 0;

  #radio: 'on' | 'paused' | 'stopped' = 'on';
  #offSince = 0;

  /** `id` tells it from the stream's other readers. */
  constructor(readonly id: number) {}

  /** Whether it can see tags. */
  get listening(): boolean {
    return this.#radio === 'on';
  }

  setOffset(offsetMs: number): void {
    this.formerOffsetMs = this.offsetMs;
    this.offsetMs = offsetMs;
  }

  /** Stream time without the gaps: a clock that stands still while the reader cannot see tags. */
  listenedMs(now: number): number {
    return (this.listening ? now : this.#offSince) - this.gapMs;
  }

  /** Follows the radio through an event, and says whether that ended a gap. */
  follow(event: InventoryEvent, now: number): boolean {
    switch (event.type) {
      case 'read':
        // A log can lack a run's start line. In a pause, a read is only one that was still on its way.
        return this.#radio === 'stopped' && this.#resume(now, 0);
      case 'started':
        return !this.listening && this.#resume(now, 0);
      case 'gap':
        // A stall is left out of stream time already.
        return !event.stalled && this.#radio !== 'stopped' && this.#resume(now, event.durationMs);
      case 'paused':
        return !event.stalled && this.#turnOff('paused', now - (event.silentMs ?? 0));
      case 'stopped':
        return this.#turnOff('stopped', now);
      default:
        return false;
    }
  }

  #turnOff(radio: 'paused' | 'stopped', since: number): false {
    if (this.listening) this.#offSince = since;
    this.#radio = radio;
    return false;
  }

  #resume(now: number, reportedMs: number): true {
    // A lost link is noticed late, so a gap may have begun before its `paused` event.
    const seenMs = this.listening ? 0 : now - this.#offSince;
    this.gapMs += reportedMs > seenMs ? reportedMs : seenMs;
    this.#radio = 'on';
    return true;
  }
}
