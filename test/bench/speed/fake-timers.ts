import type { TimestampProvider } from 'rxjs';

interface Interval {
  readonly work: () => void;
  isCleared: boolean;
}

/**
 * Stands in for the timers and the clock under an RxJS scheduler, so that windows expire at the reads' own times on both
 * sides. Setting and firing a timer are constant-time steps, cheaper than Node's own and than RxJS's virtual time, so the
 * side that needs a timer for every tag is not held back by them. RxJS clears each interval when it fires.
 */
export class FakeTimers {
  private now = 0;
  private readonly dueAt = new Map<number, Interval[]>();
  private readonly real = { setInterval, clearInterval };
  private readonly realNow: () => number;

  constructor(private readonly scheduler: TimestampProvider) {
    this.realNow = scheduler.now;
    scheduler.now = () => this.now;
    Object.assign(globalThis, {
      setInterval: (work: () => void, delayMs: number) => this.add(work, delayMs),
      clearInterval: (interval: Interval) => (interval.isCleared = true),
    });
  }

  advanceTo(time: number): void {
    while (this.now < time) {
      const due = this.dueAt.get(++this.now) ?? [];
      this.dueAt.delete(this.now);
      for (const interval of due) if (!interval.isCleared) interval.work();
    }
  }

  restore(): void {
    this.scheduler.now = this.realNow;
    Object.assign(globalThis, this.real);
  }

  private add(work: () => void, delayMs: number): Interval {
    const interval = { work, isCleared: false };
    const time = this.now + Math.max(1, Math.ceil(delayMs));
    const others = this.dueAt.get(time);
    if (others) others.push(interval);
    else this.dueAt.set(time, [interval]);
    return interval;
  }
}
