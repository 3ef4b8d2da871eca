import type { Scene } from '@rxfid/simulator';
import type { Recording, ReplayOptions, Transport } from '@rxfid/transport';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { ServiceError } from '../error.js';

/** Options of {@link resolvePort}. Those of a replay apply to `replay:` ports. */
export interface PortOptions extends ReplayOptions {
  /** The speed of a serial port, unless the port gives one after `@`. Default: 115,200. */
  readonly baudRate?: number;
  /** The folder in which a relative path to a scene or capture starts. Default: the working folder. */
  readonly folder?: string;
}

const HOST_AND_PORT = /^(?:([^\s:/\\@[\]]+)|\[([^\]]+)\]):(\d+)\/?$/;

/**
 * Turns a port, as the `rxfid` command takes it, into something to connect to. Nothing is opened yet.
 *
 * | Port | Means |
 * |---|---|
 * | `/dev/ttyACM0`, `COM3` | A serial port |
 * | `/dev/ttyUSB0@57600` | A serial port at that baud rate |
 * | `tcp://dock-3:4001` | A serial-to-network bridge |
 * | `sim`, `sim:dock-door`, `sim:scene.json` | The simulator, with a shipped scene or your own |
 * | `replay:run.capture` | A recorded capture |
 *
 * @example
 * ```ts
 * import { connect } from '@rxfid/reader';
 * import { resolvePort } from '@rxfid/service/node';
 *
 * const reader = await connect(await resolvePort(process.argv[2] ?? 'sim'));
 * ```
 */
export async function resolvePort(port: string, options: PortOptions = {}): Promise<Transport | Recording> {
  const { baudRate, folder, ...replay } = options;
  if (/^sim(:|$)/i.test(port)) {
    const { createSimulator } = await import('@rxfid/simulator');
    const scene = await resolveScene(port.slice('sim:'.length) || undefined, { folder });
    return createSimulator({ scene, paced: true });
  }

  const { replayFile, serial, tcp } = await import('@rxfid/transport/node');
  if (/^replay:./i.test(port)) return replayFile(inFolder(folder, port.slice('replay:'.length)), replay);
  if (/^tcp:/i.test(port)) return tcp(tcpAddress(port));
  if (/^(\s*$|replay:$|\w+:\/\/)/i.test(port)) {
    refuse('A port is a serial path, tcp://host:port, sim, sim:<scene.json> or replay:<capture>.');
  }
  // `COM3:9600` has the form of a host and a port, but is meant as a speed.
  if (/^COM\d+:\d+$/i.test(port)) refuse(`Write a baud rate after @, as in ${port.replace(':', '@')}.`);
  if (HOST_AND_PORT.test(port)) refuse(`${port} looks like a network address. Write it as tcp://${port}`);

  const [, path = port, speed] = /^(.+)@(\d+)$/.exec(port) ?? [];
  return serial(path, { baudRate: speed === undefined ? baudRate : Number(speed) });
}

/** A shipped scene by its name, such as `dock-door` or `dockDoor`, or else the scene in a file. Default: `desk`. */
export async function resolveScene(name = 'desk', options: Pick<PortOptions, 'folder'> = {}): Promise<Scene> {
  const { scenes } = await import('@rxfid/simulator');
  const letters = (text: string): string => text.replace(/[-_]/g, '').toLowerCase();
  const shipped = Object.entries(scenes).find(([known]) => letters(known) === letters(name));
  if (shipped) return shipped[1];

  const path = inFolder(options.folder, name);
  if (/^[\w-]+$/.test(name) && !existsSync(path)) {
    const names = Object.keys(scenes).map((known) => known.replace(/[A-Z]/g, '-$&').toLowerCase());
    refuse(`There is no scene "${name}". Use ${names.join(', ')}, or the path of a scene file.`);
  }
  const { loadScene } = await import('@rxfid/simulator/node');
  return loadScene(path);
}

function tcpAddress(address: string): { host: string; port: number } {
  const [, name, ipv6, port] = HOST_AND_PORT.exec(address.replace(/^tcp:\/\//i, '')) ?? [];
  const host = name ?? ipv6;
  if (host === undefined || !address.includes('//')) {
    refuse('Write a TCP address as tcp://host:port, such as tcp://dock-3:4001.');
  }
  return { host, port: Number(port) };
}

function inFolder(folder: string | undefined, path: string): string {
  return folder === undefined ? path : resolve(folder, path);
}

function refuse(message: string): never {
  throw new ServiceError('invalid-option', message);
}
