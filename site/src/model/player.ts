import { keypress } from '@rxfid/operators/web';
import { BehaviorSubject, ReplaySubject, tap } from 'rxjs';
import { runPipeline } from '../pipeline/pipeline.js';
import type { Settings, Source } from '../pipeline/source.js';
import { Results } from './results.js';

export type RunState =
  | { readonly phase: 'starting' | 'running' | 'reconnecting' | 'stopped' | 'finished' }
  | { readonly phase: 'failed'; readonly error: unknown };

/** Runs one pipeline at a time. Each run waits until the last has let go of its source, which may be the same port. */
export class Player {
  readonly state = new BehaviorSubject<RunState>({ phase: 'starting' });
  results = new Results();

  private stopRequest = new ReplaySubject<unknown>(1);
  private lastRun = Promise.resolve();

  get isActive(): boolean {
    return ['starting', 'running', 'reconnecting'].includes(this.state.value.phase);
  }

  start(source: Source, settings: Settings): void {
    this.stop();
    const results = (this.results = new Results());
    const until = (this.stopRequest = new ReplaySubject<unknown>(1));
    const isCurrent = (): boolean => this.results === results;
    const report = (state: RunState): void => {
      if (isCurrent()) this.state.next(state);
    };

    // Listening from now on lets Escape count while the source is still opening.
    let wasStopped = false;
    const keys = keypress().subscribe(until);
    until.subscribe(() => (wasStopped = true));

    const run = async (): Promise<void> => {
      if (wasStopped) return;
      const opened = await source.open(settings.antennas, {
        until,
        wire: ({ type, bytes }) => results.wire.add(type, bytes),
        remark: (text) => (results.remark = text),
        link: ({ state }) =>
          state !== 'closed' && report({ phase: state === 'connected' ? 'running' : state }),
      });
      try {
        report({ phase: 'running' });
        const events = opened.events.pipe(tap((event) => results.countInput(event)));
        await runPipeline(events, settings, source).forEach((event) => results.add(event));
      } finally {
        await opened.close();
      }
    };

    report({ phase: 'starting' });
    this.lastRun = this.lastRun
      .then(run)
      .then(
        () => report({ phase: wasStopped ? 'stopped' : 'finished' }),
        (error: unknown) => report({ phase: 'failed', error }),
      )
      .finally(() => keys.unsubscribe());
  }

  stop(): void {
    this.stopRequest.next('button');
  }
}
