import type { InventoryEvent, TagRead } from '@rxfid/codec';
import type { Reader, Run, RunOptions } from '@rxfid/reader';
import { filter, from, Observable, share, take, type ObservableInput } from 'rxjs';

/** What ends a run: the first value of an Observable such as `keypress()`, a promise, or an `AbortSignal`. */
export type StopSignal = ObservableInput<unknown> | AbortSignal;

/** The controls of an inventory, and its second view. */
export interface RunControls<Read extends TagRead> {
  /** The same run with every event: started, read, empty, discarded, paused, gap, and stopped with its summary. */
  readonly events: Observable<InventoryEvent<Read>>;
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
): RunControls<TagRead> {
  let current: Run | undefined;
  // A pause can be asked for before a run exists, and holds for the next one too.
  const pauses = new Set<{ release?: () => void }>();

  const events = new Observable<InventoryEvent>((subscriber) => {
    const run = (current = reader.run(options));
    for (const pause of pauses) pause.release = run.pause();
    subscriber.add(() => run.stop());
    run.events.subscribe(subscriber);
    if (until === undefined) return;
    return stopSignal(until).subscribe({
      next: () => run.stop(),
      error: (error: unknown) => subscriber.error(error),
    });
  }).pipe(share());

  return {
    events,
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
}

export function onlyReads<Read extends TagRead>(events: Observable<InventoryEvent<Read>>): Observable<Read> {
  return events.pipe(filter((event): event is Read => event.type === 'read'));
}

function stopSignal(until: StopSignal): Observable<unknown> {
  // `keypress()` stays subscribed after its first key, so that the terminal is not handed back while the run winds down.
  if (!(until instanceof AbortSignal)) return from(until);
  return new Observable((subscriber) => {
    const abort = (): void => subscriber.next(until.reason);
    if (until.aborted) abort();
    until.addEventListener('abort', abort);
    return () => until.removeEventListener('abort', abort);
  }).pipe(take(1));
}
