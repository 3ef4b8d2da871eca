import type { InventoryEvent } from '@rxfid/codec';
import { connect, ReaderError, type ConnectOptions, type Run, type RunOptions } from '@rxfid/reader';
import type { CaptureRecord, Recording } from '@rxfid/transport';
import { BehaviorSubject, distinctUntilChanged, map, Observable, share } from 'rxjs';
import type { Subscriber } from 'rxjs';
import { RawRuns } from './raw-runs.js';

/** Options of {@link playCapture}. Those of an inventory narrow each recorded run, and cannot add to it. */
export interface PlaybackOptions
  extends Pick<RunOptions, 'prefix' | 'antennas' | 'xdata' | 'durationMs'>, Pick<ConnectOptions, 'trace'> {
  /** Stops the playback. The run in progress still gets its `stopped` event, and then the stream completes. */
  readonly signal?: AbortSignal;
}

/** The events of a whole capture. Subscribers share one playback. */
export interface Playback extends Observable<InventoryEvent> {
  /** Holds the capture back until the returned function is called. This makes no gap. */
  pause(): () => void;
}

/**
 * Plays every run of a capture, one after the other, with the events that they gave live. Inventories that were started
 * by raw commands, or recorded by other code, are decoded from their bytes.
 *
 * ```text
 * capture  -[run: A B]--[run: C]-|
 * output   -s-A-B-e-----s-C-e----|
 * ```
 *
 * It completes at the end of the capture, and fails at a damaged line. Pass {@link noTimers} to the operators after it,
 * and they give the live results at any speed.
 *
 * @example
 * ```ts
 * import { noTimers, playCapture, presence } from '@rxfid/operators';
 * import { replayFile } from '@rxfid/transport/node';
 *
 * playCapture(replayFile('dock-3.ndjson', { speed: Infinity }))
 *   .pipe(presence({ scheduler: noTimers }))
 *   .subscribe((event) => console.log(event));
 * ```
 */
export function playCapture(recording: Recording, options: PlaybackOptions = {}): Playback {
  const holds = new BehaviorSubject(0);
  const isPaused = holds.pipe(
    map((count) => count > 0),
    distinctUntilChanged(),
  );

  const events = new Observable<InventoryEvent>((subscriber) => {
    const stopping = new AbortController();
    const stop = (): void => stopping.abort();
    if (options.signal?.aborted) stop();
    options.signal?.addEventListener('abort', stop, { signal: stopping.signal });

    play(recording, { ...options, signal: stopping.signal }, isPaused, subscriber).then(
      () => subscriber.complete(),
      (error: unknown) => subscriber.error(error),
    );
    return stop;
  }).pipe(share());

  function pause(): () => void {
    let isHeld = true;
    holds.next(holds.value + 1);
    return () => {
      if (isHeld) holds.next(holds.value - 1);
      isHeld = false;
    };
  }

  return Object.assign(events, { pause });
}

async function play(
  recording: Recording,
  { signal, trace, ...runOptions }: PlaybackOptions & { readonly signal: AbortSignal },
  isPaused: Observable<boolean>,
  subscriber: Subscriber<InventoryEvent>,
): Promise<void> {
  if (signal.aborted) return;
  const rawRuns = new RawRuns((event) => subscriber.next(event));
  const follow = (record: CaptureRecord): void => {
    trace?.(record);
    rawRuns.follow(record);
  };
  const reader = await connect(recording, { trace: follow });
  try {
    while (!signal.aborted) await playRun(reader.run(runOptions), signal, isPaused, subscriber);
  } catch (error) {
    if (!(error instanceof ReaderError && error.cause === 'end-of-capture')) throw error;
  } finally {
    rawRuns.end();
    await reader.close();
  }
}

async function playRun(
  run: Run,
  signal: AbortSignal,
  isPaused: Observable<boolean>,
  subscriber: Subscriber<InventoryEvent>,
): Promise<void> {
  const stop = (): void => run.stop();
  signal.addEventListener('abort', stop);
  let release: (() => void) | undefined;
  const following = isPaused.subscribe((paused) => {
    if (paused) release = run.pause();
    else release?.();
  });
  try {
    await run.events.forEach((event) => subscriber.next(event));
  } finally {
    following.unsubscribe();
    signal.removeEventListener('abort', stop);
  }
}
