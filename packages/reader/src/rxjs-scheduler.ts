import { Subscription, type SchedulerAction, type SchedulerLike } from 'rxjs';
import type { Scheduler, Timer } from './scheduler.js';

type Work<State> = (this: SchedulerAction<State>, state?: State) => void;

/** RxJS repeats work by having it call `this.schedule()`, and cancels every repeat through the one subscription. */
class Action<State> extends Subscription implements SchedulerAction<State> {
  private timer: Timer | undefined;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly work: Work<State>,
  ) {
    super(() => this.timer?.unsubscribe());
  }

  schedule(state?: State, delayMs = 0): Subscription {
    if (this.closed) return this;
    this.timer?.unsubscribe();
    this.timer = this.scheduler.schedule(() => {
      this.timer = undefined;
      try {
        this.work(state);
      } finally {
        // This frees the action from the subscription that holds it.
        if (this.timer === undefined) this.unsubscribe();
      }
    }, delayMs);
    return this;
  }
}

/**
 * Makes `reader.scheduler`, or the simulator's virtual time, a scheduler for RxJS's own `timer`, `interval`,
 * `bufferTime` and the like. They then keep the time of a replayed capture or of a test.
 *
 * @example
 * ```ts
 * import { toRxjsScheduler, type Reader } from '@rxfid/reader';
 * import { interval } from 'rxjs';
 * declare const reader: Reader;
 *
 * interval(1000, toRxjsScheduler(reader.scheduler)).subscribe(() => console.log(reader.counters()));
 * ```
 */
export function toRxjsScheduler(scheduler: Scheduler): SchedulerLike {
  return {
    now: () => scheduler.now(),
    schedule: <State>(work: Work<State>, delayMs?: number, state?: State) =>
      new Action(scheduler, work).schedule(state, delayMs),
  };
}
