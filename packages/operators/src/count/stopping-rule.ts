import type { UnreadEstimate } from './unread-estimate.js';

/** A count looks complete when the chance that a tag has been missed is below this. */
const MAX_RISK = 0.002;

/**
 * The estimate knows only of tags like those that were read. So that a lone weak or fading tag can still show itself, a
 * count that looks complete goes on for as long again, within these bounds.
 */
const MIN_CONFIRM_MS = 3000;
const MAX_CONFIRM_MS = 20_000;

/**
 * A tag that was read once and never again, such as one that was carried past, looks like a very weak one, so the count
 * would never be complete. It is given up when the risk has not fallen by a tenth while the average tag could have been
 * seen this many times.
 */
const GIVE_UP_SIGHTINGS = 40;
const MIN_GIVE_UP_MS = 20_000;

/** Decides when a count is over. Its times are the time spent counting, without gaps. */
export class StoppingRule {
  /** When the count is complete, unless another tag is found. */
  completeAtMs = Infinity;
  /** When the count is given up, unless it makes progress. */
  giveUpAtMs = Infinity;

  #riskAtLastProgress = Infinity;

  constructor(
    private readonly estimate: UnreadEstimate,
    private readonly confirmMs: number | undefined,
  ) {}

  onNewTag(): void {
    this.completeAtMs = this.giveUpAtMs = this.#riskAtLastProgress = Infinity;
  }

  update(atMs: number): void {
    if (this.completeAtMs < Infinity) return;
    const { risk, meanSightings } = this.estimate;
    if (risk < MAX_RISK) {
      this.completeAtMs = atMs + (this.confirmMs ?? Math.min(Math.max(atMs, MIN_CONFIRM_MS), MAX_CONFIRM_MS));
      this.giveUpAtMs = Infinity;
    } else if (risk < 0.9 * this.#riskAtLastProgress) {
      this.#riskAtLastProgress = risk;
      this.giveUpAtMs = atMs + Math.max((GIVE_UP_SIGHTINGS * atMs) / meanSightings, MIN_GIVE_UP_MS);
    }
  }
}
