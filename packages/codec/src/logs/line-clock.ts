import type { Frame } from '../frames/frame.js';

const WRAP_MS = 0x10000;

/**
 * Gives frames their times from the reader's 16-bit clock, so that output decoded at full speed keeps the spacing that it
 * had live. The host's clock stands in where the reader's says nothing: for lines that lack it, and for whole wraps.
 */
export class LineClock {
  private lastClock: number | undefined;

  constructor(
    public time: number,
    private hostTime: number,
  ) {}

  get followsReader(): boolean {
    return this.lastClock !== undefined;
  }

  timeOf(frame: Frame, hostTime: number): number {
    const isBetweenClocks = frame.type !== 'tag' && this.lastClock !== undefined;
    if (isBetweenClocks) return this.time;

    const hostMs = Math.max(0, hostTime - this.hostTime);
    const clock = frame.type === 'tag' ? frame.clock : undefined;
    if (clock === undefined || this.lastClock === undefined) this.time += hostMs;
    else {
      const stepMs = (clock - this.lastClock) & (WRAP_MS - 1);
      this.time +=
        hostMs < WRAP_MS / 2
          ? stepMs
          : stepMs + WRAP_MS * Math.max(0, Math.round((hostMs - stepMs) / WRAP_MS));
    }
    this.lastClock = clock;
    this.hostTime = hostTime;
    return this.time;
  }
}
