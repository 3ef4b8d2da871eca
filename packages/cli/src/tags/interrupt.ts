import { ReaderError, type Reader } from '@rxfid/reader';
import { withReader } from '../port.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Turns Ctrl-C, SIGTERM and a hang-up into an abort, so that the reader is disarmed before the process ends. */
export async function withInterruptibleReader(
  port: string,
  work: (reader: Reader, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const interrupt = new AbortController();
  const abort = (): void => interrupt.abort();
  for (const name of SIGNALS) process.on(name, abort);
  try {
    await withReader(port, { signal: interrupt.signal }, (reader) => work(reader, interrupt.signal));
  } finally {
    for (const name of SIGNALS) process.off(name, abort);
  }
}

export function isAbort(error: unknown): boolean {
  return error instanceof ReaderError && error.code === 'aborted';
}
