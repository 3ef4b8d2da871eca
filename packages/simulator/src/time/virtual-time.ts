import { check, milliseconds, rule } from '../checks.js';
import { SimulatorError } from '../error.js';
import { microtasksDone, nextTurn } from './microtasks.js';
import type { Scheduler } from './scheduler.js';
import { TimerQueue } from './timer-queue.js';

const DEFAULT_LIMIT_MS = 600_000;
const MAX_TIMERS_AT_ONE_INSTANT = 1_000_000;

const signedMilliseconds = rule<number>('a number of milliseconds', Number.isFinite);

/** A scheduler whose time passes only when a test says so. Promises settle between one timer and the next. */
export interface VirtualTime extends Scheduler {
  /** How many timers are waiting. After a clean shut-down it is 0. */
  readonly pendingTimers: number;
  /** The time that has passed, counted from `startMs`. Unlike `now()`, it ignores {@link VirtualTime.stepClock}. */
  monotonicNow(): number;
  /** Sets `now()` forward by `ms`, or back if it is negative, as a time sync does. No time passes, and no timer moves. */
  stepClock(ms: number): void;
  /** Lets `ms` pass at once with no timer running, as in a process that is held up. Those that fell due then run late. */
  stall(ms: number): void;
  /** Lets `ms` pass, running every timer that falls due. Inside {@link VirtualTime.run} it works as a sleep. */
  advance(ms: number): Promise<void>;
  /**
   * Lets time pass until `promise` settles, and settles likewise. Rejects with `deadlock` if no timer is left, and
   * with `deadline` after `limitMs` of virtual time (default: 10 minutes). It does not wait for real I/O.
   */
  run<T>(promise: PromiseLike<T>, limitMs?: number): Promise<T>;
}

/** A call of `advance` or `run` that is keeping time moving. */
interface Goal {
  readonly untilMs: number;
  /** Whether it waits for a promise, and so has failed if no timer is left. */
  readonly needsTimers: boolean;
  reached(): void;
  failed(error: unknown): void;
}

/**
 * Makes a virtual clock that starts at `startMs` (default: 0). Give it to the simulator and to the code under test.
 *
 * @example
 * ```ts
 * import { createSimulator, createVirtualTime } from '@rxfid/simulator';
 *
 * const time = createVirtualTime();
 * const simulator = createSimulator({ scheduler: time });
 * simulator.run('T4');
 * await time.advance(60_000);
 * ```
 */
export function createVirtualTime(startMs = 0): VirtualTime {
  const timers = new TimerQueue();
  const goals = new Set<Goal>();
  let nowMs = startMs;
  let steppedMs = 0;
  let timersAtThisInstant = 0;
  let driving = false;

  function nearestGoal(): Goal | undefined {
    let nearest: Goal | undefined;
    for (const goal of goals) {
      if (!nearest || goal.untilMs < nearest.untilMs) nearest = goal;
    }
    return nearest;
  }

  function isStuck(): boolean {
    return timers.size === 0 && goals.size > 0 && [...goals].every((goal) => goal.needsTimers);
  }

  function step(): void {
    const goal = nearestGoal();
    if (!goal) return;
    const timer = timers.first;
    if (!timer || timer.dueMs > goal.untilMs) {
      nowMs = Math.max(nowMs, goal.untilMs);
      timersAtThisInstant = 0;
      goals.delete(goal);
      return goal.reached();
    }
    timersAtThisInstant = timer.dueMs <= nowMs ? timersAtThisInstant + 1 : 0;
    if (timersAtThisInstant > MAX_TIMERS_AT_ONE_INSTANT) {
      throw new SimulatorError(
        'deadline',
        `Time stands still at ${nowMs} ms: a timer keeps rescheduling with no delay.`,
      );
    }
    nowMs = Math.max(nowMs, timer.dueMs);
    timers.remove(timer);
    timer.work();
  }

  // One loop serves every goal, so that nested and concurrent calls agree on the time.
  async function drive(): Promise<void> {
    driving = true;
    try {
      while (goals.size > 0) {
        await microtasksDone();
        if (isStuck()) await nextTurn();
        if (isStuck()) {
          throw new SimulatorError(
            'deadlock',
            `The promise is still pending at ${nowMs} ms, and no timer is left to settle it.`,
          );
        }
        step();
      }
    } catch (error) {
      for (const goal of goals) goal.failed(error);
      goals.clear();
    }
    driving = false;
  }

  function pursue(goal: Goal): void {
    goals.add(goal);
    if (!driving) void drive();
  }

  return {
    get pendingTimers() {
      return timers.size;
    },
    now: () => nowMs + steppedMs,
    monotonicNow: () => nowMs,
    stepClock(ms) {
      steppedMs += check(signedMilliseconds, ms, 'ms');
    },
    stall(ms) {
      nowMs += check(milliseconds, ms, 'ms');
    },
    schedule(work, delayMs) {
      const timer = timers.add(nowMs + (delayMs > 0 ? delayMs : 0), work);
      return { unsubscribe: () => timers.remove(timer) };
    },
    advance: (ms) =>
      new Promise((reached, failed) => {
        pursue({ untilMs: nowMs + check(milliseconds, ms, 'ms'), needsTimers: false, reached, failed });
      }),
    run: (promise, limitMs = DEFAULT_LIMIT_MS) =>
      new Promise((resolve, failed) => {
        const untilMs = nowMs + check(milliseconds, limitMs, 'limitMs');
        const reached = (): void =>
          failed(
            new SimulatorError(
              'deadline',
              `The promise is still pending after ${limitMs} ms of virtual time.`,
            ),
          );
        const goal = { untilMs, needsTimers: true, reached, failed };
        Promise.resolve(promise)
          .finally(() => goals.delete(goal))
          .then(resolve, failed);
        pursue(goal);
      }),
  };
}
