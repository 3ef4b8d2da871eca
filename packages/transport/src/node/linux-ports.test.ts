import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../scratch.fixture.js';
import { linuxPorts } from './linux-ports.js';
import { tidyPort } from './port-info.js';

test.skipIf(process.platform === 'win32')(
  'lists real ports with their USB details, without udev',
  async () => {
    const root = scratchFolder();
    function file(path: string, text = '') {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), `${text}\n`);
    }
    function tty(name: string, device: string) {
      [`dev/${name}`, `sys/class/tty/${name}/dev`, `sys/${device}/uevent`].forEach((path) => file(path));
      symlinkSync(join(root, 'sys', device), join(root, 'sys/class/tty', name, 'device'));
    }
    tty('ttyACM0', 'hub/1-1/1-1:1.0');
    tty('ttyUSB0', 'hub/1-2/1-2:1.0/ttyUSB0');
    tty('ttyS0', 'platform/uart0');
    tty('ttyS1', 'platform/uart1');
    file('sys/class/tty/ttyS0/type', '4');
    file('sys/class/tty/ttyS1/type', '0');
    file('sys/hub/idVendor', '1d6b');
    file('sys/hub/1-1/idVendor', '12ab');
    file('sys/hub/1-1/idProduct', '000a');
    file('sys/hub/1-1/serial', 'A1');
    file('sys/hub/1-1/manufacturer', 'Acme\x1b\x07');
    file('sys/hub/1-2/idVendor', '0403');
    ['tty', 'tty1', 'ttyprintk', 'ttyACM7'].forEach((name) => file(`dev/${name}`));

    const path = (name: string) => join(root, 'dev', name);
    expect((await linuxPorts(root)).map(tidyPort)).toStrictEqual([
      {
        path: path('ttyACM0'),
        vendorId: '12AB',
        productId: '000A',
        serialNumber: 'A1',
        manufacturer: 'Acme',
      },
      { path: path('ttyACM7') },
      { path: path('ttyS0') },
      { path: path('ttyUSB0'), vendorId: '0403' },
    ]);
  },
);
