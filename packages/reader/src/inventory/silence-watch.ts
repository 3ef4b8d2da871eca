import { monotonicNow, type Scheduler, type Timer } from '../scheduler.js';
import { LOOK_EVERY_MS } from './clock-watch.js';
import type { RunTotals } from './event-builder.js';
import type { RunLog } from './run-log.js';
import type { Segments } from './segments.js';

/** After this long a silent reader is made to speak. A jammed round of 256 slots is just shorter. */
const ASK_AFTER_MS = 400;
/** After this long it is no longer taken to be listening. */
const GAP_AFTER_MS = 650;
/** Silence matters only while there may be tags that it would make depart. Later, the usual probe is soon enough. */
const AFTER_LAST_READ_MS = 10_000;

/** Tells a field that has emptied from a link that has died, before tags would be taken to have left. It also keeps the clock watched. */
export class SilenceWatch {
  private timer: Timer | undefined;
  private reads: number;
  private lastReadAt = -Infinity;
  private lastLookAt: number;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly totals: RunTotals,
    private readonly segments: Segments,
    private readonly log: RunLog,
  ) {
    this.reads = totals.reads;
    this.lastLookAt = monotonicNow(scheduler);
    this.timer = scheduler.schedule(this.look, LOOK_EVERY_MS);
  }

  stop(): void {
    this.timer?.unsubscribe();
  }

  private readonly look = (): void => {
    this.timer = this.scheduler.schedule(this.look, LOOK_EVERY_MS);
    this.log.lookAtClock();
    const now = monotonicNow(this.scheduler);
    // After a delay, timers run before the bytes that were waiting are read.
    const isLate = now - this.lastLookAt > 1.5 * LOOK_EVERY_MS;
    this.lastLookAt = now;
    if (this.totals.reads !== this.reads) this.lastReadAt = now;
    this.reads = this.totals.reads;
    const { wire, isRadioOn } = this.log;
    if (isLate || !isRadioOn || !wire || now - this.lastReadAt > AFTER_LAST_READ_MS) return;

    const overdueMs = wire.silentMs - this.segments.pauseMs;
    if (overdueMs >= ASK_AFTER_MS) this.segments.restart();
    if (overdueMs >= GAP_AFTER_MS) this.log.markSilent(overdueMs);
  };
}
