import { expect, it } from 'vitest';
import { formatPorts } from './ports.js';

const found = [
  {
    path: '/dev/ttyACM0',
    manufacturer: '=Maker',
    product: 'Reader',
    vendorId: '04D8',
    productId: '000A',
    serialNumber: 'A1',
  },
  { path: '/dev/ttyS0' },
];

it('lines ports up in a table', () => {
  expect(formatPorts(found, 'table').split('\n')).toEqual([
    'PORT          USB ID     DEVICE         SERIAL',
    '/dev/ttyACM0  04D8:000A  =Maker Reader  A1',
    '/dev/ttyS0',
    '',
  ]);
});

it("keeps a device's name from running in a spreadsheet", () => {
  expect(formatPorts(found, 'csv').split('\n')[1]).toBe("/dev/ttyACM0,'=Maker,Reader,A1,04D8,000A");
});

it('shows the name that Windows gives a port', () => {
  const ports = [{ path: 'COM7', manufacturer: 'Microsoft', friendlyName: 'USB Serial Device (COM7)' }];
  expect(formatPorts(ports, 'table')).toMatch(/^COM7 +USB Serial Device \(COM7\)$/m);
});
