import { ReaderError } from '@rxfid/reader';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Runs work that Ctrl-C, a signal or a closed pipe asks to stop, in place of ending the process, so that it can leave the
 * reader in order. Such a stop is no failure.
 */
export async function interruptibly(work: (stop: AbortController) => Promise<void>): Promise<void> {
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  for (const name of SIGNALS) process.on(name, abort);
  process.stdout.on('error', abort);
  try {
    await work(stop);
  } catch (error) {
    if (!(stop.signal.aborted && failedAs(error, 'aborted'))) throw error;
  } finally {
    for (const name of SIGNALS) process.off(name, abort);
    process.stdout.off('error', abort);
  }
}

export function failedAs(error: unknown, ...codes: ReaderError['code'][]): error is ReaderError {
  return error instanceof ReaderError && codes.includes(error.code);
}
