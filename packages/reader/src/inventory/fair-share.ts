import { monotonicNow, type Scheduler } from '../scheduler.js';

/** Calls may keep the radio off for this long before they have to wait for it. */
const BURST_MS = 150;
/** No call waits longer than this for the radio's turn to end, apart from the round in hand. */
const MAX_OWED_MS = 500;
/** A shorter time on the air hardly finds a tag, so it does not count as a turn. */
const WARM_UP_MS = 40;

/** Shares the reader between an inventory and other calls. A call comes first, until calls have had more time than the radio. */
export class FairShare {
  /** How much longer calls have kept the radio off than it has been on. */
  private owedMs = 0;
  private offSince: number | undefined;
  private onSince: number | undefined;
  private turnEndsAt = -Infinity;

  constructor(private readonly scheduler: Scheduler) {}

  /** How much longer calls must wait for the radio. It is infinite until a turn that is due has begun. */
  get turnLeftMs(): number {
    const now = monotonicNow(this.scheduler);
    if (this.offSince !== undefined && this.owedMs + now - this.offSince >= BURST_MS) return Infinity;
    return Math.max(0, this.turnEndsAt - now);
  }

  /** Says that the radio is off for calls from now on. */
  yieldToCalls(): void {
    const now = monotonicNow(this.scheduler);
    if (this.onSince !== undefined)
      this.owedMs = Math.max(0, this.owedMs - Math.max(0, now - this.onSince - WARM_UP_MS));
    this.onSince = undefined;
    this.offSince ??= now;
  }

  /** Says that the radio is not wanted for now, so that nothing is owed to it. */
  rest(): void {
    this.owedMs = 0;
    this.offSince = this.onSince = undefined;
  }

  radioOn(): void {
    const now = monotonicNow(this.scheduler);
    this.onSince ??= now;
    if (this.offSince === undefined) return;
    this.owedMs = Math.min(MAX_OWED_MS, this.owedMs + now - this.offSince);
    this.offSince = undefined;
    if (this.owedMs >= BURST_MS) this.turnEndsAt = now + WARM_UP_MS + this.owedMs;
  }
}
