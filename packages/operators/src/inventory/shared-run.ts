import type { InventoryEvent, TagRead } from '@rxfid/codec';
import { Pauses } from '@rxfid/codec/internal';
import type { Reader, Run, RunOptions } from '@rxfid/reader';
import { filter, Observable, share } from 'rxjs';
import { toObservable, type StopSignal } from './stop-signal.js';

/** The controls of an inventory. Both of its views have them. */
export interface RunControls {
  /** Stops the radio at once. Reads that are already on the wire are delivered, and then the stream completes. */
  stop(): void;
  /** Stops the radio until the function that it returns is called. The gap is reported. */
  pause(): () => void;
}

/** One run for all subscribers, from the first subscription to the last. */
export function sharedRun(
  reader: Reader,
  options: RunOptions,
  until: StopSignal | undefined,
): Observable<InventoryEvent> & RunControls {
  let current: Run | undefined;
  // A pause can be asked for before a run exists, and holds for the next one too.
  const pauses = new Pauses(passOnPause);
  let release: (() => void) | undefined;
  function passOnPause(): void {
    release?.();
    release = pauses.isPaused ? current?.pause() : undefined;
  }

  const events = new Observable<InventoryEvent>((subscriber) => {
    const run = (current = reader.run(options));
    passOnPause();
    subscriber.add(() => run.stop());
    run.events.subscribe(subscriber);
    if (until === undefined) return;
    // This lasts until the run has wound down, so that `keypress()` does not hand the terminal back early.
    return toObservable(until).subscribe({
      next: () => run.stop(),
      error: (error: unknown) => subscriber.error(error),
    });
  }).pipe(share());

  const controls: RunControls = {
    stop: () => current?.stop(),
    pause: () => pauses.hold(),
  };
  return Object.assign(events, controls);
}

export function onlyReads<Read extends TagRead>(events: Observable<InventoryEvent<Read>>): Observable<Read> {
  return events.pipe(filter((event): event is Read => event.type === 'read'));
}
