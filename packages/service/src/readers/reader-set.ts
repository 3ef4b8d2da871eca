import type { InventoryEvent } from '@rxfid/codec';
import { object, openObject, refine } from '@rxfid/codec/internal';
import type { Labelled } from '@rxfid/operators';
import { asyncScheduler, Observable, share, Subject } from 'rxjs';
import { backoffType } from '../backoff.js';
import type { HealthEvent } from '../health/events.js';
import { checkOption, namedType, schedulerType } from '../options.js';
import type { ReaderSetOptions, ReaderSpec, ReaderStatus } from './options.js';
import { SupervisedReader } from './supervised-reader.js';

/** Named readers that start, fail and reconnect independently. */
export interface ReaderSet {
  /** Every event of every reader, with its name. The first subscription starts the readers, and losing the last closes the set. */
  readonly events: Observable<Labelled<InventoryEvent>>;
  /** `reader-up` and `reader-down`, once for each change. Subscribe to it before `events`. */
  readonly health: Observable<HealthEvent>;
  /** How each reader is doing. */
  status(): ReaderStatus[];
  /** Stops the radios, closes the readers, and completes both streams. */
  close(): Promise<void>;
}

const transportType = refine(
  'a transport, such as serial(path) or await resolvePort(port)',
  (value): value is object => 'open' in Object(value) || 'play' in Object(value),
);
const specsType = namedType(openObject({ transport: transportType }), 1, 1000);
const optionsType = object({}, { backoff: backoffType, scheduler: schedulerType });

/**
 * Runs an endless inventory on each of several readers. One that is dead at the start, or fails later, is reported and
 * tried again for ever, while the others go on. The streams never fail.
 *
 * @example
 * ```ts
 * import { presence } from '@rxfid/operators';
 * import { describeHealth, readerSet } from '@rxfid/service';
 * import { resolvePort } from '@rxfid/service/node';
 *
 * const readers = readerSet({
 *   shelf: { transport: await resolvePort('/dev/ttyACM0'), antennas: [1, 2] },
 *   door: { transport: await resolvePort('tcp://door:4001') },
 * });
 * readers.health.subscribe((event) => console.error(describeHealth(event)));
 * readers.events.pipe(presence()).subscribe((event) => console.log(event));
 * ```
 */
export function readerSet(
  specs: Readonly<Record<string, ReaderSpec>>,
  options: ReaderSetOptions = {},
): ReaderSet {
  checkOption(specsType, specs, 'The set of readers');
  checkOption(optionsType, options, 'The options object of readerSet()');
  const { backoff = {}, scheduler = asyncScheduler } = options;
  const stop = new AbortController();
  const events = new Subject<Labelled<InventoryEvent>>();
  const health = new Subject<HealthEvent>();
  const readers = Object.entries(specs).map(([name, spec]) => {
    // Each has a signal of its own, as Node warns of a leak when one signal has more than ten listeners.
    const signal = AbortSignal.any([stop.signal]);
    return new SupervisedReader(name, spec, {
      scheduler,
      backoff,
      stop: signal,
      emit: (event) => events.next(event),
      report: (event) => health.next(event),
    });
  });

  let running: Promise<void> | undefined;
  function run(): Promise<void> {
    return (running ??= Promise.all(readers.map((reader) => reader.run())).then(() => {
      events.complete();
      health.complete();
    }));
  }

  return {
    events: new Observable<Labelled<InventoryEvent>>((subscriber) => {
      events.subscribe(subscriber);
      void run();
      return () => stop.abort();
    }).pipe(share()),
    health: health.asObservable(),
    status: () => readers.map(({ status }) => status),
    close() {
      stop.abort();
      return run();
    },
  };
}
