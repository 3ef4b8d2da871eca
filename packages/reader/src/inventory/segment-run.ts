import type { GapReason } from '@rxfid/codec';
import type { Channel, StreamEnd } from '../connection/channel.js';
import { monotonicNow, type Scheduler, type Timer } from '../scheduler.js';
import type { Planner, Segment } from './planner.js';

/** One segment on the air: its inventory command, the reviews of its plan, and whatever stops it early. */
export class SegmentRun {
  /** Why it was stopped, unless the run only wants its next segment, which makes no gap. */
  gapReason: GapReason | undefined;

  private readonly stopping = new AbortController();
  private reviewTimer: Timer | undefined;
  private stopTimer: Timer | undefined;
  private since = 0;

  constructor(
    readonly segment: Segment,
    private readonly planner: Planner,
    private readonly scheduler: Scheduler,
  ) {}

  async run(channel: Channel, command: string): Promise<StreamEnd> {
    const { planner, segment } = this;
    let isComplete = false;
    this.takeElapsedMs();
    if (segment.rounds === undefined) this.reviewLater();
    try {
      const end = await channel.stream(command, { stop: this.stopping.signal, probe: true });
      // A reader whose stop line is unknown never seems to finish, so a second try counts however it ends.
      isComplete = end === 'finished' || (end !== 'stopped' && planner.mustFinish);
      return end;
    } finally {
      this.reviewTimer?.unsubscribe();
      this.stopTimer?.unsubscribe();
      planner.ended(isComplete, this.takeElapsedMs());
    }
  }

  stop(reason?: GapReason): void {
    this.gapReason ??= reason;
    this.stopping.abort();
  }

  stopAfter(delayMs: number, reason: GapReason): void {
    this.stopTimer ??= this.scheduler.schedule(() => this.stop(reason), delayMs);
  }

  private reviewLater(): void {
    const { reviewAfterMs } = this.planner;
    if (reviewAfterMs === undefined) return;
    const review = (): void => (this.planner.review(this.takeElapsedMs()) ? this.reviewLater() : this.stop());
    this.reviewTimer = this.scheduler.schedule(review, Math.ceil(reviewAfterMs));
  }

  private takeElapsedMs(): number {
    const { since } = this;
    this.since = monotonicNow(this.scheduler);
    return Math.max(0, this.since - since);
  }
}
