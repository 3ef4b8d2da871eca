import type { Recording, Transport } from '@rxfid/transport';
import { ReaderError } from './error.js';
import { checkConnectOptions, type ConnectOptions } from './connection/options.js';
import { LiveBackend } from './live-backend.js';
import { createReader, type DisposableReader, type Reader } from './reader.js';
import { ReplayBackend } from './capture/replay-backend.js';

/**
 * Connects to a reader, and synchronizes with it whatever it was doing. An inventory that was left running is stopped,
 * and so is a trigger that keeps restarting one. Nothing else is changed.
 * A device that is no Thinkify reader is refused within about `timeoutMs`.
 *
 * `await using reader = await connect(...)` closes the reader at the end of the block.
 *
 * Given a recording, it gives a reader that plays the capture: each inventory plays the next recorded run.
 *
 * @example
 * ```ts
 * import { connect } from '@rxfid/reader';
 * import { serial } from '@rxfid/transport/node';
 *
 * const reader = await connect(serial('/dev/ttyACM0'));
 * console.log(await reader.snapshot());
 * await reader.close();
 * ```
 */
export function connect(source: Transport | Recording, options?: ConnectOptions): Promise<DisposableReader>;
/** The same call. This form lets `ReturnType<typeof connect>` stand for any {@link Reader}, such as a mock. */
export function connect(source: Transport | Recording, options?: ConnectOptions): Promise<Reader>;
export async function connect(source: Transport | Recording, options: ConnectOptions = {}): Promise<Reader> {
  checkConnectOptions(options);
  if (typeof source !== 'object' || source === null || !('open' in source || 'play' in source)) {
    throw new ReaderError(
      'invalid-argument',
      'connect() takes a transport, such as serial(path) or tcp({ host, port }).',
    );
  }
  const backend = 'open' in source ? new LiveBackend(source, options) : new ReplayBackend(source, options);
  await backend.open();
  return createReader(backend);
}
