import { connect, type ConnectOptions, type Reader } from '@rxfid/reader';
import type { Recording, ReplayOptions, Transport } from '@rxfid/transport';
import { replayFile, serial, tcp } from '@rxfid/transport/node';
import { closeReader } from './close-reader.js';
import { UsageError } from './failure.js';

/** What a `<port>` argument names. */
export async function resolvePort(port: string, replay: ReplayOptions = {}): Promise<Transport | Recording> {
  if (port === 'sim' || port.startsWith('sim:')) return simulated(port.slice('sim:'.length));
  if (port.startsWith('replay:')) return replayFile(port.slice('replay:'.length), replay);
  if (/^tcp:/i.test(port)) return tcp(parseAddress(port));
  if (port === '' || /^\w+:\/\//.test(port)) {
    throw new UsageError(
      'A port is a serial path, tcp://host:port, sim, sim:<scene.json> or replay:<capture>.',
    );
  }
  return serial(port);
}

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

async function simulated(scene: string): Promise<Transport> {
  const [{ createSimulator }, { sceneNamed }] = await Promise.all([
    import('@rxfid/simulator'),
    import('./scene.js'),
  ]);
  return createSimulator({ scene: await sceneNamed(scene || undefined), paced: true });
}

function parseAddress(address: string): { host: string; port: number } {
  const [, name, ipv6, port] = /^tcp:\/\/(?:([^\s:/@[\]]+)|\[([^\]]+)\]):(\d+)\/?$/i.exec(address) ?? [];
  const host = name ?? ipv6;
  if (host === undefined)
    throw new UsageError('Write a TCP address as tcp://host:port, such as tcp://dock-3:4001.');
  return { host, port: Number(port) };
}
