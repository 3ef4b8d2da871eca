import { abortError, ReaderError, throwIfAborted } from '../error.js';

export const MAX_QUEUED_CALLS = 1024;

/** Gives the reader to one caller at a time, in order. */
export class Mutex {
  /** Told when someone starts to wait. An inventory uses it to make way. */
  onContention: (() => void) | undefined;

  private held = false;
  private waiters = new Set<() => void>();

  get waiting(): number {
    return this.waiters.size;
  }

  get isHeld(): boolean {
    return this.held;
  }

  /** With `isFirst`, the work goes ahead of all that waits. An inventory takes its share of the time that way. */
  async run<Value>(work: () => Promise<Value>, signal?: AbortSignal, isFirst = false): Promise<Value> {
    throwIfAborted(signal);
    if (this.held) await this.queue(signal, isFirst);
    this.held = true;
    try {
      return await work();
    } finally {
      const [next] = this.waiters;
      this.held = next !== undefined;
      next?.();
    }
  }

  private queue(signal: AbortSignal | undefined, isFirst: boolean): Promise<void> {
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.waiters.delete(enter);
        signal?.removeEventListener('abort', abort);
      };
      const enter = (): void => {
        leave();
        resolve();
      };
      const abort = (): void => {
        leave();
        if (signal) reject(abortError(signal));
      };
      if (isFirst) this.waiters = new Set([enter, ...this.waiters]);
      else this.waiters.add(enter);
      signal?.addEventListener('abort', abort);
      this.onContention?.();
    });
  }

  /** Refuses a new call while the queue is full. Inventories and checks of an idle link are never refused. */
  checkRoom(): void {
    if (this.waiters.size < MAX_QUEUED_CALLS) return;
    throw new ReaderError(
      'queue-full',
      `${MAX_QUEUED_CALLS} calls are waiting for the reader. Await some before making more.`,
    );
  }
}
