import { listPorts, type PortInfo } from '@rxfid/transport/node';
import { csvLine } from '../csv.js';
import { plainText } from '../plain-text.js';
import { columns, tell } from '../print.js';
import { writeOutput } from './stdout.js';

export interface PortsFlags {
  readonly format: 'table' | 'ndjson' | 'csv';
}

const FIELDS = ['path', 'manufacturer', 'product', 'serialNumber', 'vendorId', 'productId'] as const;

export async function ports({ format }: PortsFlags): Promise<void> {
  const found = await listPorts();
  await writeOutput(formatPorts(found, format));
  if (found.length === 0) {
    tell('No serial ports found. Plug the reader in, or try without one: rxfid scan sim');
  }
}

export function formatPorts(found: readonly PortInfo[], format: PortsFlags['format']): string {
  switch (format) {
    case 'ndjson':
      return found.map((port) => `${JSON.stringify(port)}\n`).join('');
    case 'csv':
      return [FIELDS, ...found.map((port) => FIELDS.map((field) => port[field]))].map(csvLine).join('');
    case 'table':
      return found.length === 0 ? '' : aligned([['PORT', 'USB ID', 'DEVICE', 'SERIAL'], ...found.map(cells)]);
  }
}

function cells(port: PortInfo): string[] {
  const { path, vendorId, productId, manufacturer, product, friendlyName, serialNumber = '' } = port;
  const usbId = [vendorId, productId].filter(Boolean).join(':');
  // Windows gives the name that its Device Manager shows, and often no product.
  const device = friendlyName ?? [manufacturer, product].filter(Boolean).join(' ');
  return [path, usbId, device, serialNumber].map(plainText);
}

function aligned(rows: readonly string[][]): string {
  return `${columns(rows, '').join('\n')}\n`;
}
