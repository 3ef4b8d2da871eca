import type { Transport } from '@rxfid/transport';
import { ReaderError } from '../error.js';
import { deadline } from '../scheduler.js';
import type { ExitStop } from './exit-stop.js';
import type { Wire } from './wire.js';

const OPEN_TIMEOUT_MS = 15_000;

/** Opens a connection for the wire. Closing the wire ends the wait, even for a transport that ignores its signal. */
export async function openWire(transport: Transport, wire: Wire, exitStop: ExitStop): Promise<void> {
  const cancel = new AbortController();
  const timer = deadline(wire.scheduler, OPEN_TIMEOUT_MS, () => {
    void wire.close(
      new ReaderError('timeout', `${transport.name} did not open within ${OPEN_TIMEOUT_MS} ms.`),
    );
  });
  try {
    const opened = transport.open(wire, cancel.signal).then((connection) => {
      wire.attach(connection);
      exitStop.watch(connection, wire);
    });
    await Promise.race([opened, wire.whenClosed]);
    if (wire.failure) throw wire.failure;
  } catch (error) {
    cancel.abort(error);
    throw error;
  } finally {
    timer.unsubscribe();
  }
}
