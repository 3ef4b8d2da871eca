import { list, object, positive } from '@rxfid/codec/internal';
import { toRxjsScheduler, type Scheduler } from '@rxfid/reader';
import {
  asyncScheduler,
  defer,
  endWith,
  ignoreElements,
  interval,
  mergeMap,
  takeUntil,
  type Observable,
} from 'rxjs';
import type { EventLog } from '../log/event-log.js';
import { checkOption, nameType, schedulerType } from '../options.js';
import type { OutputEvent } from './events.js';

/** Options of {@link outputHealth}. */
export interface OutputHealthOptions {
  /** How long an output's oldest event may wait. Default: 60,000. */
  readonly behindAfterMs?: number;
  /** The names of the cursors to watch. Default: all that the log has ever had. */
  readonly outputs?: readonly string[];
  /** The clock and timers. Default: real time. */
  readonly scheduler?: Scheduler;
}

const CHECK_MS = 1000;

const optionsType = object(
  {},
  { behindAfterMs: positive(), outputs: list(nameType, 0, 1000), scheduler: schedulerType },
);

/**
 * Reports `output-behind` when a cursor's oldest event has waited too long, and `output-caught-up` when the wait is down
 * to half of that. It checks each second, and completes when the log is closed.
 */
export function outputHealth(log: EventLog, options: OutputHealthOptions = {}): Observable<OutputEvent> {
  checkOption(optionsType, options, 'The options object of outputHealth()');
  const { behindAfterMs = 60_000, outputs, scheduler = asyncScheduler } = options;

  return defer(() => {
    const behind = new Set<string>();

    function check(): OutputEvent[] {
      const time = scheduler.now();
      const cursors = log.status().cursors.filter(({ name }) => outputs?.includes(name) ?? true);
      return cursors.flatMap(({ name: output, backlog, waitingSince = time }): OutputEvent[] => {
        const waitedMs = time - waitingSince;
        if (waitedMs >= behindAfterMs && !behind.has(output)) {
          behind.add(output);
          return [{ type: 'output-behind', time, output, backlog }];
        }
        const hasCaughtUp = waitedMs <= behindAfterMs / 2 && behind.delete(output);
        return hasCaughtUp ? [{ type: 'output-caught-up', time, output, backlog }] : [];
      });
    }

    return interval(CHECK_MS, toRxjsScheduler(scheduler)).pipe(
      takeUntil(log.health.pipe(ignoreElements(), endWith(true))),
      mergeMap(check),
    );
  });
}
