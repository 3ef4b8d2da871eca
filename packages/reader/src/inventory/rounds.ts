import type { RunPlan } from './options.js';

/** Rounds on one antenna before the host moves to the next. Each move costs two commands. */
const ROUNDS_PER_TURN = 2;

/** Cuts a run into segments, and knows when a counted one is done. */
export class Rounds {
  private remaining: number;
  private wasInterrupted = false;
  private size: number | undefined;

  constructor(private readonly plan: RunPlan) {
    this.remaining = plan.rounds ?? Infinity;
  }

  get isDone(): boolean {
    return this.remaining <= 0;
  }

  /**
   * An interrupted segment does not say how far it got, so it is repeated. From then on, rounds go one at a time and are
   * not interrupted, or frequent calls could keep a counted run from ever ending.
   */
  get mustFinish(): boolean {
    return this.wasInterrupted && this.remaining !== Infinity;
  }

  /** The number of rounds in the next segment, or nothing for one that runs until stopped. */
  next(rotates: boolean): number | undefined {
    if (this.remaining === Infinity) return rotates ? ROUNDS_PER_TURN : undefined;
    // The base of T's loop count is unknown, and makes no difference up to 9.
    const most = this.mustFinish ? 1 : rotates ? ROUNDS_PER_TURN : this.plan.mode === 'T' ? 9 : 254;
    const rounds = Math.min(most, this.remaining);
    this.size = Math.min(this.size ?? rounds, rounds);
    return this.size;
  }

  /** Every antenna has had its turn. */
  completeCycle(): void {
    this.remaining -= this.size ?? 0;
    this.size = undefined;
  }

  interrupt(): void {
    this.wasInterrupted = true;
  }
}
