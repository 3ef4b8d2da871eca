import { readdir, readFile, realpath } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { PortInfo } from './port-info.js';

/** Names that are serial ports even where sysfs says nothing of them. */
const SERIAL_NAME = /^(tty(S|ACM|USB|AMA)|rfcomm)\d+$/;

/** Lists ports from /dev and sysfs. serialport runs udevadm for this, which containers and small systems lack. */
export async function linuxPorts(root = '/'): Promise<PortInfo[]> {
  const names = (await readdir(join(root, 'dev'))).filter((name) => /^(tty\D|rfcomm)/.test(name));
  const ports = await Promise.all(names.map((name) => describe(root, name)));
  return ports.filter((port) => port !== undefined);
}

async function describe(root: string, name: string): Promise<PortInfo | undefined> {
  const path = join(root, 'dev', name);
  const entry = join(root, 'sys/class/tty', name);
  const device = await realpath(join(entry, 'device')).catch(() => undefined);
  if (device === undefined) return SERIAL_NAME.test(name) ? { path } : undefined;

  // The kernel reserves ttyS names for UARTs that are not there, and gives them type 0.
  if ((await attribute(entry, 'type')) === '0') return undefined;
  return { path, ...(await usbDetails(device)) };
}

/** The USB device is the parent of a ttyACM's device, and the grandparent of a ttyUSB's. */
async function usbDetails(device: string): Promise<Omit<PortInfo, 'path'>> {
  for (const folder of [dirname(device), dirname(dirname(device))]) {
    const vendorId = await attribute(folder, 'idVendor');
    if (vendorId === undefined) continue;
    return {
      vendorId,
      productId: await attribute(folder, 'idProduct'),
      serialNumber: await attribute(folder, 'serial'),
      manufacturer: await attribute(folder, 'manufacturer'),
      product: await attribute(folder, 'product'),
    };
  }
  return {};
}

async function attribute(folder: string, name: string): Promise<string | undefined> {
  const text = await readFile(join(folder, name), 'utf8').catch(() => undefined);
  return text?.trim();
}
