import type { AntennaControl } from './antenna-control.js';
import type { RunPlan } from './options.js';
import { MAX_ROUNDS_PER_COMMAND, ROUNDS_PER_TURN, type Planner, type Segment } from './planner.js';

/** Mode T is started afresh when it has read tags, and then none for this long. */
const QUIET_MS = 150;

/** Plans a run whose mode or Q the user chose. It only counts rounds, and moves between antennas if the host must. */
export class FixedPlanner implements Planner {
  private remaining: number;
  private wasInterrupted = false;
  /** The rounds that each antenna gets in this cycle. */
  private size: number | undefined;
  private turn = 0;
  private hasHeard = false;
  private hasHeardSinceReview = false;

  constructor(
    private readonly plan: RunPlan,
    private readonly antennas: AntennaControl,
    private readonly pauseMs: () => number,
  ) {
    this.remaining = plan.rounds ?? Infinity;
  }

  get isDone(): boolean {
    return this.remaining <= 0;
  }

  /** An interrupted segment does not say how far it got, so it is repeated. From then on, rounds go one at a time. */
  get mustFinish(): boolean {
    return this.wasInterrupted && this.remaining !== Infinity;
  }

  get reviewAfterMs(): number | undefined {
    // A pause between rounds takes the tags' power away too.
    return this.plan.mode === 'T' && this.pauseMs() === 0 ? QUIET_MS : undefined;
  }

  next(): Segment {
    const turns = this.turns();
    const segment = { antenna: turns[this.turn] };
    if (this.remaining === Infinity)
      return turns.length > 1 ? { ...segment, rounds: ROUNDS_PER_TURN } : segment;

    const most = this.mustFinish ? 1 : turns.length > 1 ? ROUNDS_PER_TURN : MAX_ROUNDS_PER_COMMAND;
    this.size = Math.min(this.size ?? Infinity, most, this.remaining);
    return { ...segment, rounds: this.size };
  }

  hear(): void {
    this.hasHeard = this.hasHeardSinceReview = true;
  }

  /**
   * Mode T silences each tag that it reads, until the next Select. On a reader whose masks act only on the SL flag, the tag
   * stays silent until it loses power, which it does between two commands.
   */
  review(): boolean {
    const hasGoneQuiet = this.hasHeard && !this.hasHeardSinceReview;
    this.hasHeardSinceReview = false;
    return !hasGoneQuiet;
  }

  ended(isComplete: boolean): void {
    this.hasHeard = this.hasHeardSinceReview = false;
    this.wasInterrupted ||= !isComplete;
    if (!isComplete && this.remaining !== Infinity) return;
    this.turn = (this.turn + 1) % this.turns().length;
    if (this.turn > 0) return;
    this.remaining -= this.size ?? 0;
    this.size = undefined;
  }

  private turns(): readonly (number | undefined)[] {
    return (this.antennas.isByHost && this.plan.antennas) || [undefined];
  }
}
