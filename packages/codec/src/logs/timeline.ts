import type { Frame } from '../frames/frame.js';
import type { Assembler } from '../inventory/assembler.js';
import { LineClock } from './line-clock.js';

const MAX_WAITING_FRAMES = 1000;

/** Gives each frame of a log its time, from its timestamp, or else by the reader's clock since the last one. */
export class Timeline {
  /** Whether any tag's line had the reader's clock. */
  hasClock = false;

  private readonly clock: LineClock;
  /** The lines of a run that come before its first tag. Its clock tells how much time passed between the runs. */
  private waiting: Frame[] = [];

  constructor(
    private readonly assembler: Assembler,
    startTime: number,
  ) {
    this.clock = new LineClock(startTime, 0);
  }

  push(frame: Frame, stampedTime: number | undefined): void {
    const isBeforeFirstTag = frame.type === 'start' || (frame.type === 'no-tag' && this.waiting.length > 0);
    if (stampedTime === undefined && isBeforeFirstTag && this.waiting.length < MAX_WAITING_FRAMES) {
      if (frame.type === 'start') this.endRun();
      this.waiting.push(frame);
      return;
    }
    if (frame.type === 'tag' && frame.clock !== undefined) this.hasClock = true;
    // A read keeps the time of its own line, not that of its last memory result.
    if (frame.type !== 'xdata') {
      const clockTime = this.clock.timeOf(frame, 0);
      this.clock.time = stampedTime ?? clockTime;
    }
    if (this.waiting.length > 0) this.release();
    this.assembler.push(frame, this.clock.time);
  }

  /** Reports a run that is still open as cut. */
  endRun(): void {
    this.release();
    this.assembler.end(this.clock.time);
  }

  private release(): void {
    for (const frame of this.waiting) this.assembler.push(frame, this.clock.time);
    this.waiting = [];
  }
}
