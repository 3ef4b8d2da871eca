import { connect, type ConnectOptions, type Reader } from '@rxfid/reader';
import type { Recording, Transport } from '@rxfid/transport';
import { closeReader } from './close-reader.js';
import type { PortFlags } from './port-flags.js';
import { resolvePort } from './port.js';
import { whileWaiting } from './status-line.js';

/** The options of `connect()`, and the command's flags, of which those of the port are used. */
export interface OpenOptions extends ConnectOptions {
  readonly flags: PortFlags;
}

/** Connects as the flags ask, and says what it is waiting for if that takes long. */
export function openReader(
  target: Transport | Recording,
  { flags: _flags, ...options }: OpenOptions,
): Promise<Reader> {
  return whileWaiting(`Waiting for a reader on ${target.name}`, connect(target, options));
}

/** Connects, runs `work`, and closes the reader however that ends. */
export async function withReader<Value>(
  port: string,
  options: OpenOptions,
  work: (reader: Reader) => Promise<Value>,
): Promise<Value> {
  const reader = await openReader(await resolvePort(port), options);
  try {
    return await work(reader);
  } finally {
    await closeReader(reader);
  }
}
