import type { InventoryEvent, TagRead, Trigger } from '@rxfid/codec';
import type { Reader, RunOptions } from '@rxfid/reader';
import { Observable, share, Subject } from 'rxjs';
import { onlyReads, sharedRun } from './shared-run.js';
import type { StopSignal } from './stop-signal.js';

/** Options of {@link triggeredInventories}. */
export interface TriggerOptions extends Trigger, Pick<RunOptions, 'prefix' | 'masks'> {
  /** Disarms the trigger at its first value. */
  readonly until?: StopSignal;
}

/** The reads of one triggered run, with its events. They are not repeated, so subscribe as soon as the run is emitted. */
export interface TriggeredRun extends Observable<TagRead> {
  /** The same run with every event, from `started` to `stopped`. */
  readonly events: Observable<InventoryEvent>;
}

/**
 * Leaves it to an input to start the radio, and emits each run as it begins. The reader chooses the layout of these reads,
 * so they may have no signal fields.
 *
 * ```text
 * input   --^---------^--------
 * output  --r---------r--------
 *           A-B-A|    C-C|
 * ```
 *
 * The trigger is armed on subscription and again after a reconnect, and is disarmed however the stream ends. It has the
 * radio meanwhile, so an inventory at the same time fails as `busy`. A command cuts a run in progress short.
 *
 * @example
 * ```ts
 * import { triggeredInventories } from '@rxfid/operators';
 * import type { Reader } from '@rxfid/reader';
 * import { distinct, mergeMap, toArray } from 'rxjs';
 * declare const reader: Reader;
 *
 * triggeredInventories(reader, { pin: 0, on: 'rising', durationMs: 2000 })
 *   .pipe(mergeMap((run) => run.pipe(distinct((read) => read.epc), toArray())))
 *   .subscribe((pallet) => console.log(`${pallet.length} tags`));
 * ```
 */
export function triggeredInventories(reader: Reader, options: TriggerOptions): Observable<TriggeredRun> {
  const { until, prefix, masks, ...trigger } = options;
  const events = sharedRun(reader, { prefix, masks, trigger }, until);

  return new Observable<TriggeredRun>((subscriber) => {
    let open: Subject<InventoryEvent> | undefined;
    subscriber.add(() => open?.complete());
    return events.subscribe({
      next(event) {
        if (event.type === 'started') {
          open = new Subject();
          subscriber.next(Object.assign(onlyReads(open), { events: open.asObservable() }));
        }
        open?.next(event);
        if (event.type === 'stopped') open?.complete();
      },
      error: (error: unknown) => subscriber.error(error),
      complete: () => subscriber.complete(),
    });
  }).pipe(share());
}
