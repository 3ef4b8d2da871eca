import type { Mark } from '../capture/notes.js';

/** How often a run looks at the clock, even if no byte moves. */
export const LOOK_EVERY_MS = 250;
/** A look that comes this much too late shows that the process was held up. */
const STALL_MS = 1000;
/** Two clocks are never read at quite the same moment, so a smaller disagreement is no step. */
const STEP_MS = 100;

/** Notices when the host's clock is set, and when the process is held up. There is one for each reader. */
export class ClockWatch {
  /** The sum of all steps and stalls so far. */
  skippedMs = 0;

  private lastTime: number | undefined;
  private lastMonotonic = 0;

  /** Starts to watch for a run. Nobody looked between runs, so only a step can have been missed. */
  begin(time: number, monotonic: number): void {
    if (this.lastTime !== undefined) this.skippedMs += this.stepBy(time, monotonic, this.lastTime);
    this.lastTime = time;
    this.lastMonotonic = monotonic;
  }

  /** Looks at the clocks, and reports what has happened since the last look. */
  look(time: number, monotonic: number, report: (mark: Mark, time: number) => void): void {
    const lastTime = this.lastTime ?? time;
    const passedMs = monotonic - this.lastMonotonic;
    const steppedMs = this.stepBy(time, monotonic, lastTime);
    const stalledMs = passedMs > LOOK_EVERY_MS + STALL_MS ? time - lastTime - steppedMs : 0;
    this.lastTime = time;
    this.lastMonotonic = monotonic;
    if (steppedMs === 0 && stalledMs === 0) return;

    this.skippedMs += steppedMs + stalledMs;
    if (stalledMs !== 0) report({ mark: 'stall' }, lastTime);
    report({ mark: 'clock', skippedMs: steppedMs + stalledMs, steppedMs }, time);
  }

  private stepBy(time: number, monotonic: number, lastTime: number): number {
    // A scheduler with no monotonic clock shows a step back as time that runs backwards, and a step forward as a stall.
    const steppedMs = time - lastTime - Math.max(0, monotonic - this.lastMonotonic);
    return Math.abs(steppedMs) < STEP_MS ? 0 : Math.round(steppedMs);
  }
}
