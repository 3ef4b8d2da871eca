import type { Random } from '../random.js';
import type { FaultDirection, FaultKind, FaultRates } from './faults.js';

export type ByteFault = 'drop' | 'flip' | 'duplicate';
export type LineFault = 'stall' | 'reset' | 'hangUp' | 'silence';

const BYTE_FAULTS: readonly ByteFault[] = ['drop', 'flip', 'duplicate'];
const LINE_FAULTS: readonly LineFault[] = ['stall', 'reset', 'hangUp', 'silence'];
const DEFAULT_MS = { stallMs: 500, lateMs: 3000, refuseMs: 1000 };

/** Decides when a fault strikes, from what was demanded and from the seeded rates. */
export class FaultPlan {
  readonly counts: Record<FaultKind, number> = {
    drop: 0,
    flip: 0,
    duplicate: 0,
    stall: 0,
    late: 0,
    reset: 0,
    hangUp: 0,
    silence: 0,
    refuse: 0,
    overflow: 0,
  };
  readonly demanded: Record<FaultDirection, Record<ByteFault, number>> = {
    'to-host': { drop: 0, flip: 0, duplicate: 0 },
    'to-reader': { drop: 0, flip: 0, duplicate: 0 },
  };
  demandedLateMs = 0;
  refuseUntilMs = 0;

  constructor(
    public rates: FaultRates,
    private readonly random: Random,
  ) {}

  get stallMs(): number {
    return this.rates.stallMs ?? DEFAULT_MS.stallMs;
  }

  /** The text as it arrives. */
  damage(text: string, direction: FaultDirection): string {
    const demanded = this.demanded[direction];
    const { dropByteRate: drop = 0, flipByteRate: flip = 0, duplicateByteRate: duplicate = 0 } = this.rates;
    const rated = [direction, 'both'].includes(this.rates.direction ?? 'to-host');
    const rate = rated ? { drop, flip, duplicate } : { drop: 0, flip: 0, duplicate: 0 };
    const possible = BYTE_FAULTS.filter((fault) => demanded[fault] > 0 || rate[fault] > 0);
    if (possible.length === 0) return text;

    return text.replace(/[^]/g, (byte) => {
      const fault =
        possible.find((fault) => demanded[fault] > 0) ??
        possible.find((fault) => this.random.chance(rate[fault]));
      if (!fault) return byte;
      demanded[fault] = Math.max(0, demanded[fault] - 1);
      this.counts[fault]++;
      if (fault === 'flip') return String.fromCharCode(byte.charCodeAt(0) ^ (1 << this.random.below(8)));
      return fault === 'drop' ? '' : byte + byte;
    });
  }

  /** A fault that strikes part-way through this output, and how many bytes get out first. */
  interruption(text: string): { fault: LineFault; afterBytes: number } | undefined {
    for (const fault of LINE_FAULTS) {
      const rate = this.rates[`${fault}Rate`];
      if (rate && this.random.chance(1 - (1 - rate) ** (text.split('\n').length - 1))) {
        return { fault, afterBytes: 1 + this.random.below(text.length) };
      }
    }
    return undefined;
  }

  /** How late the reply to the command that has just come is to be. */
  lateness(): number {
    const { lateReplyRate = 0, lateMs = DEFAULT_MS.lateMs } = this.rates;
    const delayMs = this.demandedLateMs || (this.random.chance(lateReplyRate) ? lateMs : 0);
    this.demandedLateMs = 0;
    if (delayMs > 0) this.counts.late++;
    return delayMs;
  }

  refusesOpen(nowMs: number): boolean {
    const { refuseOpenRate = 0, refuseMs = DEFAULT_MS.refuseMs } = this.rates;
    if (nowMs >= this.refuseUntilMs) {
      if (!this.random.chance(refuseOpenRate)) return false;
      this.refuseUntilMs = nowMs + refuseMs;
    }
    this.counts.refuse++;
    return true;
  }
}
