import { stopSignals } from '@rxfid/operators/node';
import { ReaderError } from '@rxfid/reader';

/** Runs work that Ctrl-C or a signal asks to stop, in place of ending the process, so that it can leave the reader in order. */
export async function withStopSignal<Value>(work: (stop: AbortController) => Promise<Value>): Promise<Value> {
  const stop = new AbortController();
  const listening = stopSignals().subscribe(() => stop.abort());
  try {
    return await work(stop);
  } finally {
    listening.unsubscribe();
  }
}

/** The same for work whose stop is no failure. A closed standard output stops it too. */
export function interruptibly(work: (stop: AbortController) => Promise<void>): Promise<void> {
  return withStopSignal(async (stop) => {
    const abort = (): void => stop.abort();
    process.stdout.on('error', abort);
    try {
      await work(stop);
    } catch (error) {
      if (!(stop.signal.aborted && failedAs(error, 'aborted'))) throw error;
    } finally {
      process.stdout.off('error', abort);
    }
  });
}

export function failedAs(error: unknown, ...codes: ReaderError['code'][]): error is ReaderError {
  return error instanceof ReaderError && codes.includes(error.code);
}
