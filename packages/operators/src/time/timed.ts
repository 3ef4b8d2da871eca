import type { EventBase } from '@rxfid/codec';
import type { Scheduler } from '@rxfid/reader';
import { asyncScheduler, Observable, type OperatorFunction } from 'rxjs';
import { inOrder } from '../in-order.js';
import { subscribeWithin } from '../subscribe-within.js';
import { StreamClock } from './stream-clock.js';
import { StreamTimer } from './stream-timer.js';

/** An operator's logic for one subscription. It takes the time from its clock and knows no timer. */
export interface TimedLogic<Event> {
  /** Handles an event, after everything that was due by its time. */
  handle(event: Event): void;
  /** The earliest stream time at which anything may fall due, or `Infinity`. */
  dueAt(): number;
  /** Handles what `dueAt` announced. */
  fire(): void;
  /** Emits what is still held, as the source has ended. */
  flush(): void;
}

/** Makes an operator that runs its logic on the events' own times, with the same output at any replay speed. */
export function timed<In extends EventBase, Out>(
  { scheduler = asyncScheduler }: { readonly scheduler?: Scheduler },
  create: (clock: StreamClock, emit: (value: Out) => void, complete: () => void) => TimedLogic<In>,
): OperatorFunction<In, Out> {
  return (source) =>
    new Observable<Out>((subscriber) => {
      const clock = new StreamClock();
      const logic = create(
        clock,
        (value) => subscriber.next(value),
        () => subscriber.complete(),
      );
      /** How far stream time has come, which the timer can take past the last thing that was due. */
      let reached = -Infinity;

      function advanceTo(time: number): void {
        for (let due = logic.dueAt(); due <= time && !subscriber.closed; due = logic.dueAt()) {
          if (due > clock.now) clock.now = due;
          logic.fire();
        }
        reached = time;
      }

      const take = inOrder<In | (() => void)>(subscriber, (input) => {
        if (typeof input === 'function') input();
        else {
          advanceTo(clock.timeOf(input));
          if (subscriber.closed) return;
          clock.moveTo(reached, input);
          logic.handle(input);
        }
        if (!subscriber.closed) timer.set(reached, logic.dueAt());
      });
      const timer = new StreamTimer(scheduler, (time) => take(() => advanceTo(time)));
      const end = (notify: () => void): void =>
        take(() => {
          logic.flush();
          notify();
        });

      subscriber.add(() => timer.cancel());
      subscribeWithin(subscriber, source, {
        next: take,
        error: (error: unknown) => end(() => subscriber.error(error)),
        complete: () => end(() => subscriber.complete()),
      });
    });
}
