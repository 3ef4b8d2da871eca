import type { InventoryEvent, TagRead } from '@rxfid/codec';
import { MAX_DELAY_MS } from '@rxfid/codec/internal';
import { asyncScheduler, Observable, takeUntil, type OperatorFunction } from 'rxjs';
import { keyFunction, type TagKey } from '../keyed/key.js';
import type { TagRef } from '../keyed/tag-ref.js';
import { timed } from '../time/timed.js';
import { Counter } from './counter.js';
import type { CountReport } from './events.js';
import { countSettings, type CountOptions } from './options.js';

/** How often a count looks at whether it is over, while events come. */
const CHECK_MS = 250;

/** How much longer than `minDurationMs` a count waits for its first event, which leaves time to set the reader up. */
const START_MS = 2000;

/** What makes one kind of count differ from another, for one subscription. */
export interface Reporter<Report> {
  addTag?(tag: TagRef): void;
  report(report: CountReport): Report;
}

/** Makes an operator that counts tags, reports its progress, and ends by itself. */
export function counting<Event extends InventoryEvent, Report extends CountReport>(
  operator: string,
  options: CountOptions<never>,
  createReporter: () => Reporter<Report>,
): OperatorFunction<Event, Report | Exclude<Event, TagRead>> {
  type Out = Report | Exclude<Event, TagRead>;
  const settings = countSettings(operator, options);
  const { progressMs, minDurationMs, maxDurationMs, keepCounting } = settings;
  const { scheduler = asyncScheduler } = options;
  const keyOf = keyFunction(options.key as TagKey | undefined);

  const count = (onFirstEvent: () => void): OperatorFunction<Event, Out> =>
    timed(options, (clock, emit, complete) => {
      const counter = new Counter(clock, keyOf, settings);
      const reporter = createReporter();
      let hasStarted = false;
      let checkAt = Infinity;
      let reportAt = Infinity;

      function report(final: boolean): void {
        emit(reporter.report(counter.report(hasStarted ? clock.stamp() : scheduler.now(), final)));
      }

      function finish(): void {
        report(true);
        complete();
      }

      return {
        handle(event) {
          if (!hasStarted) onFirstEvent();
          hasStarted = true;
          const tag = counter.add(event);
          if (tag !== undefined) reporter.addTag?.(tag);
          checkAt = Math.min(checkAt, clock.now + CHECK_MS);
          reportAt = Math.min(reportAt, clock.now + progressMs);
          if (event.type !== 'read') emit(event as Exclude<Event, TagRead>);
        },
        dueAt: () => Math.min(checkAt, reportAt, counter.deadline),
        fire() {
          if (clock.now >= counter.deadline) return finish();
          if (clock.now >= checkAt) {
            checkAt = counter.check();
            if (!keepCounting && counter.isOver) return finish();
            reportAt = Math.min(reportAt, clock.now + progressMs);
          }
          if (clock.now < reportAt) return;
          reportAt = Infinity;
          report(false);
        },
        flush: () => report(true),
      };
    });

  // A stream of plain reads says nothing at all in an empty field, so no event would ever start the count's clock.
  const firstEventMs = Math.min(keepCounting ? Infinity : minDurationMs + START_MS, maxDurationMs);
  return (source) =>
    new Observable<Out>((subscriber) => {
      let cancelWait = (): void => {};
      const nothingCame = new Observable<void>((waiting) => {
        if (firstEventMs > MAX_DELAY_MS) return;
        const timer = scheduler.schedule(() => waiting.next(), firstEventMs);
        cancelWait = () => waiting.complete();
        return timer;
      });
      source
        .pipe(
          takeUntil(nothingCame),
          count(() => cancelWait()),
        )
        .subscribe(subscriber);
    });
}
