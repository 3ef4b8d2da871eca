import type { Scheduler, Timer } from '../scheduler.js';

interface Pending {
  dueAt: number;
  readonly work: () => void;
}

/** A clock that stands still between a capture's records, so that timers keep their order at any replay speed. */
export class CaptureTime implements Scheduler {
  private time = 0;
  private steppedMs = 0;
  private readonly pending = new Set<Pending>();

  now(): number {
    return this.time;
  }

  monotonicNow(): number {
    return this.time - this.steppedMs;
  }

  schedule(work: () => void, delayMs: number): Timer {
    const timer = { dueAt: this.time + delayMs, work };
    this.pending.add(timer);
    return { unsubscribe: () => this.pending.delete(timer) };
  }

  /** Jumps as the recorded clock did. A timer ignores a step of the clock, and runs late after a stall. */
  jumpTo(time: number, steppedMs: number): void {
    for (const timer of this.pending) timer.dueAt += steppedMs;
    this.steppedMs += steppedMs;
    this.time = time;
  }

  advanceTo(time: number): void {
    for (let timer = this.nextDue(time); timer; timer = this.nextDue(time)) {
      this.pending.delete(timer);
      this.time = Math.max(this.time, timer.dueAt);
      timer.work();
    }
    this.time = time;
  }

  private nextDue(time: number): Pending | undefined {
    let next: Pending | undefined;
    for (const timer of this.pending)
      if (timer.dueAt <= time && timer.dueAt < (next?.dueAt ?? Infinity)) next = timer;
    return next;
  }
}
