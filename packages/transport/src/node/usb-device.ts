import { realpath } from 'node:fs/promises';
import { TransportError } from '../transport-error.js';
import type { PortInfo } from './port-info.js';

/** The USB device that a path led to when it was first opened. */
export interface UsbDevice {
  readonly port: PortInfo;
  /** False if it has no serial number, or shares it: cheap adapters and multi-port devices do. */
  readonly isUnique: boolean;
}

const MAC_CALL_OUT = '/dev/cu.';
const MAC_DIAL_IN = '/dev/tty.';

/** The USB device at `path`, if there is one. */
export async function identify(path: string, ports: readonly PortInfo[]): Promise<UsbDevice | undefined> {
  const port = await portAt(path, ports);
  if (!port || (port.vendorId === undefined && port.serialNumber === undefined)) return undefined;
  const twins = ports.filter((other) => other !== port && looksAlike(other, port));
  return { port, isUnique: port.serialNumber !== undefined && twins.length === 0 };
}

/** Where the device that was at `path` is now. Throws rather than give the path of another device. */
export async function locate(device: UsbDevice, path: string, ports: readonly PortInfo[]): Promise<string> {
  const occupant = await portAt(path, ports);
  if (occupant && looksAlike(occupant, device.port)) return path;

  const [moved, ...twins] = ports.filter((port) => looksAlike(port, device.port));
  if (device.isUnique && moved && twins.length === 0) {
    return path.startsWith(MAC_CALL_OUT) ? moved.path.replace(MAC_DIAL_IN, MAC_CALL_OUT) : moved.path;
  }

  const { serialNumber } = device.port;
  const which = serialNumber === undefined ? 'its USB device' : `USB device ${serialNumber}`;
  const state = moved ? 'cannot be told from others like it' : 'is not plugged in';
  const usurper = occupant ? ', and a different device has that path' : '';
  throw new TransportError(
    'no-such-port',
    `Cannot open ${path}: ${which} ${state}${usurper}. Plug it in again, or connect afresh to use another.`,
  );
}

function looksAlike(a: PortInfo, b: PortInfo): boolean {
  return a.serialNumber === b.serialNumber && a.vendorId === b.vendorId && a.productId === b.productId;
}

async function portAt(path: string, ports: readonly PortInfo[]): Promise<PortInfo | undefined> {
  const com = /^(?:\\\\\.\\)?(COM\d+)$/i.exec(path)?.[1];
  // A path may be a link, as under /dev/serial/by-id. macOS lists only one of a port's two names.
  const real = com?.toUpperCase() ?? (await realpath(path).catch(() => path));
  const names = [real, real.replace(MAC_CALL_OUT, MAC_DIAL_IN)];
  return ports.find((port) => names.includes(port.path));
}
