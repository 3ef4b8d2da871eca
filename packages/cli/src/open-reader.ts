import { connect, type ConnectOptions, type Reader } from '@rxfid/reader';
import { resolvePort } from '@rxfid/service/node';
import type { Recording, ReplayOptions, Transport } from '@rxfid/transport';
import { closeReader } from './close-reader.js';
import type { PortFlags } from './port-flags.js';
import { tell } from './print.js';
import { whileWaiting } from './status-line.js';

/** The options of `connect()`, and the command's flags, of which those of the port are used. */
export interface OpenOptions extends ConnectOptions {
  readonly flags: PortFlags;
}

/** What `<port>` and its flags name. */
export function resolveTarget(
  port: string,
  { baud }: PortFlags,
  replay?: ReplayOptions,
): Promise<Transport | Recording> {
  return resolvePort(port, { ...replay, baudRate: baud });
}

/** The options of `connect()` that the port's flags stand for. */
export function connectOptions({ readyTimeout, wait }: PortFlags): ConnectOptions {
  let lastReason: string | undefined;
  const onRetry: ConnectOptions['onRetry'] = ({ error: { message } }) => {
    if (message !== lastReason) tell(`${message} Trying again.`);
    lastReason = message;
  };
  return { readyTimeoutMs: readyTimeout, ...(wait && { retryForMs: Infinity, onRetry }) };
}

/** Connects as the flags ask, and says what it is waiting for if that takes long. */
export function openReader(
  target: Transport | Recording,
  { flags, ...options }: OpenOptions,
): Promise<Reader> {
  return whileWaiting(
    `Waiting for a reader on ${target.name}`,
    connect(target, { ...connectOptions(flags), ...options }),
  );
}

/** Connects, runs `work`, and closes the reader however that ends. */
export async function withReader<Value>(
  port: string,
  options: OpenOptions,
  work: (reader: Reader) => Promise<Value>,
): Promise<Value> {
  const reader = await openReader(await resolveTarget(port, options.flags), options);
  try {
    return await work(reader);
  } finally {
    await closeReader(reader);
  }
}
