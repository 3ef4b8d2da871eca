import { messageOf, TransportError } from '../transport-error.js';
import { linuxPorts } from './linux-ports.js';
import { tidyPort, type PortInfo } from './port-info.js';
import { loadBinding } from './serial-binding.js';

/**
 * Lists this machine's serial ports, in order of path, without opening any. On Linux it needs no udev.
 * Rejects with `unsupported` if the system cannot list them.
 *
 * @example
 * ```ts
 * import { listPorts } from '@rxfid/transport/node';
 *
 * for (const port of await listPorts()) console.log(port.path, port.manufacturer);
 * ```
 */
export async function listPorts(): Promise<PortInfo[]> {
  const listing = process.platform === 'linux' ? linuxPorts() : (await loadBinding()).list();
  const ports: PortInfo[] = await listing.catch((cause: unknown) => {
    const message = `Cannot list serial ports: ${messageOf(cause)}. Give the port's path instead.`;
    throw new TransportError('unsupported', message, { cause });
  });
  return ports.map(tidyPort).sort((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true }));
}
