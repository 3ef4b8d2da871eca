import type { Subscription } from 'rxjs';
import type { Backend } from '../../backend.js';
import { hasCode, ReaderError } from '../../error.js';
import { Mutex } from '../../state/mutex.js';
import type { TagOperations } from './operation.js';
import { withSavedSettings, type Finished, type TakeTurn } from './turn.js';

/** The reader, while the hold has it. */
interface Lease {
  readonly operations: TagOperations;
  /** Aborts when the reader is closed. */
  readonly closed: AbortSignal | undefined;
  /** Restores the settings and gives the reader back. It gives the reason if they are not yet restored. */
  readonly end: () => Promise<Error | undefined>;
}

/**
 * Keeps the reader set up between tag calls. It gives the reader back whenever another call waits for it, the link is lost
 * or something goes wrong, and takes it again for its next call.
 */
export class ReaderHold {
  private readonly turns = new Mutex();
  private readonly linkWatch: Subscription;
  private lease: Lease | undefined;
  private hasEnded = false;

  constructor(
    private readonly backend: Backend,
    private readonly signal: AbortSignal | undefined,
  ) {
    this.linkWatch = backend.link.subscribe(({ state }) => state !== 'connected' && this.makeWay());
  }

  /** Nothing is armed when this returns, unless it gives a `cleanupError`. */
  readonly takeTurn: TakeTurn = async (signal, work) => {
    if (this.hasEnded)
      throw new ReaderError(
        'closed',
        'This hold has ended. Await every call on it inside the function given to hold().',
      );
    this.turns.checkRoom();
    return withAnySignal([signal, this.signal], (called) =>
      this.turns.run(async () => {
        const { operations, closed } = (this.lease ??= await this.takeReader(called));
        const { passes } = operations;
        const disarm = (): Promise<Error | undefined> =>
          passes.disarm().then(
            () => undefined,
            () => this.giveBack(),
          );
        try {
          const value = await withAnySignal([called, closed], (any) =>
            passes.withSignal(any, () => work(operations)),
          );
          const cleanupError = await disarm();
          return cleanupError ? { value, cleanupError } : { value };
        } catch (error) {
          await (hasCode(error, 'aborted') ? disarm() : this.giveBack());
          throw error;
        }
      }, called),
    );
  };

  /** Waits for the calls that have been made, and gives the reader back. */
  end(): Promise<Error | undefined> {
    this.hasEnded = true;
    this.linkWatch.unsubscribe();
    return this.turns.run(() => this.giveBack());
  }

  /** Gives the reader back as soon as the call in progress has ended. Settings that cannot be restored then stay pending. */
  private readonly makeWay = (): void => void this.turns.run(() => this.giveBack());

  private async giveBack(): Promise<Error | undefined> {
    const { lease } = this;
    this.lease = undefined;
    return lease?.end();
  }

  /** The signal aborts only the taking, since the lease outlasts the call that asked for it. */
  private takeReader(signal: AbortSignal): Promise<Lease> {
    return withAnySignal(
      [signal],
      (taking) =>
        new Promise<Lease>((resolve, reject) => {
          const options = { signal: taking, onCallWaiting: this.makeWay };
          const finished: Promise<Finished<void>> = withSavedSettings(
            this.backend,
            options,
            (operations, closed) =>
              new Promise<void>((release) => {
                closed?.addEventListener('abort', this.makeWay);
                const end = async (): Promise<Error | undefined> => {
                  release();
                  return (await finished).cleanupError;
                };
                resolve({ operations, closed, end });
              }),
          );
          finished.catch(reject);
        }),
    );
  }
}

/** Like `AbortSignal.any`, but it lets go of the signals when the work ends, which matters for one that lives for months. */
async function withAnySignal<Value>(
  signals: readonly (AbortSignal | undefined)[],
  work: (signal: AbortSignal) => Promise<Value>,
): Promise<Value> {
  const any = new AbortController();
  const abort = (): void => any.abort(signals.find((signal) => signal?.aborted)?.reason);
  if (signals.some((signal) => signal?.aborted)) abort();
  for (const signal of signals) signal?.addEventListener('abort', abort);
  try {
    return await work(any.signal);
  } finally {
    for (const signal of signals) signal?.removeEventListener('abort', abort);
  }
}
