import { connect, type ConnectOptions, type Reader } from '@rxfid/reader';
import { resolvePort } from '@rxfid/service/node';
import { closeReader } from './close-reader.js';

export { resolvePort };

/** Connects, runs `work`, and closes the reader however that ends. */
export async function withReader<Value>(
  port: string,
  options: ConnectOptions,
  work: (reader: Reader) => Promise<Value>,
): Promise<Value> {
  const reader = await connect(await resolvePort(port), options);
  try {
    return await work(reader);
  } finally {
    await closeReader(reader);
  }
}
