import type { InventoryEvent, TagRead } from '@rxfid/codec';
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
  const pauses = new Set<{ release?: () => void }>();

  const events = new Observable<InventoryEvent>((subscriber) => {
    const run = (current = reader.run(options));
    for (const pause of pauses) pause.release = run.pause();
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
    pause() {
      const pause = { release: current?.pause() };
      pauses.add(pause);
      return () => {
        pauses.delete(pause);
        pause.release?.();
      };
    },
  };
  return Object.assign(events, controls);
}

export function onlyReads<Read extends TagRead>(events: Observable<InventoryEvent<Read>>): Observable<Read> {
  return events.pipe(filter((event): event is Read => event.type === 'read'));
}
