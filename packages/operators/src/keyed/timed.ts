import type { EventBase } from '@rxfid/codec';
import { asyncScheduler, Observable, Subject, takeUntil } from 'rxjs';
import type { OperatorFunction, Subscriber } from 'rxjs';
import { Alarm } from './alarm.js';
import type { Rules } from './option-check.js';
import type { Scheduler } from '@rxfid/reader';
import type { TimedOptions } from './options.js';
import { StreamClock } from './stream-clock.js';

/** An operator's logic for one subscription. It takes the time from its clock and knows no timer. */
export interface Machine<Event> {
  /** Handles an event, after everything that was due by its time. */
  handle(event: Event): void;
  /** The earliest stream time at which anything may fall due, or `Infinity`. */
  dueAt(): number;
  /** Handles what `dueAt` announced. */
  fire(): void;
  /** Lets go of what is held, as the source has ended. */
  flush(): void;
  /** For a machine that emits nothing when things fall due: how often to clear out while no event comes. */
  readonly sweepMs?: number;
}

export type MachineFactory<In, Out> = (clock: StreamClock, emit: (value: Out) => void) => Machine<In>;

export const timedRules: Rules<TimedOptions> = {
  scheduler: {
    expected: 'an object with now() and schedule()',
    accepts: (value) => {
      const scheduler = value as Partial<Scheduler> | null;
      return typeof scheduler?.now === 'function' && typeof scheduler.schedule === 'function';
    },
  },
};

/** Makes an operator that runs a machine on stream time, with the same output at any replay speed. */
export function timed<In extends EventBase, Out>(
  { scheduler = asyncScheduler }: TimedOptions,
  create: MachineFactory<In, Out>,
): OperatorFunction<In, Out> {
  return (source) =>
    new Observable<Out>((subscriber) => {
      const driver = new Driver(subscriber, scheduler, create);
      // A source that emits while it is being subscribed to can only be stopped from within its own chain.
      const closed = new Subject<void>();
      subscriber.add(() => {
        driver.alarm.cancel();
        closed.next();
      });
      source.pipe(takeUntil(closed)).subscribe({
        next: (event) => driver.take(event),
        error: (error: unknown) => driver.end(() => subscriber.error(error)),
        complete: () => driver.end(() => subscriber.complete()),
      });
    });
}

type Step<In> = In | (() => void);

class Driver<In extends EventBase, Out> {
  readonly alarm: Alarm;
  readonly #clock = new StreamClock();
  readonly #machine: Machine<In>;
  /** What a subscriber fed back into the source while the machine was in the middle of a step. */
  readonly #backlog: Step<In>[] = [];
  #busy = false;
  /** How far stream time has come, which a timer can take past the last thing that was due. */
  #reached = -Infinity;

  constructor(
    private readonly subscriber: Subscriber<Out>,
    scheduler: Scheduler,
    create: MachineFactory<In, Out>,
  ) {
    this.#machine = create(this.#clock, (value) => subscriber.next(value));
    this.alarm = new Alarm(scheduler, (streamTime) => this.take(() => this.#advance(streamTime)));
  }

  take(first: Step<In>): void {
    if (this.#busy) return void this.#backlog.push(first);
    this.#busy = true;
    try {
      let step: Step<In> | undefined = first;
      while (step !== undefined && !this.subscriber.closed) {
        if (typeof step === 'function') step();
        else this.#handle(step);
        step = this.#backlog.length > 0 ? this.#backlog.shift() : undefined;
      }
      if (!this.subscriber.closed) this.#setAlarm();
    } catch (error) {
      this.subscriber.error(error);
    }
    this.#busy = false;
  }

  end(notify: () => void): void {
    this.take(() => {
      this.#machine.flush();
      notify();
    });
  }

  #handle(event: In): void {
    const at = this.#clock.place(event);
    this.#advance(at);
    this.#clock.now = at;
    this.#machine.handle(event);
  }

  #advance(to: number): void {
    for (let due = this.#machine.dueAt(); due <= to && !this.subscriber.closed; due = this.#machine.dueAt()) {
      if (due > this.#clock.now) this.#clock.now = due;
      this.#machine.fire();
    }
    this.#reached = to;
  }

  #setAlarm(): void {
    const { sweepMs } = this.#machine;
    const dueAt = this.#machine.dueAt();
    if (sweepMs === undefined) this.alarm.sync(this.#reached, dueAt);
    else this.alarm.syncRoughly(this.#reached, Math.max(dueAt, this.#reached + sweepMs));
  }
}
