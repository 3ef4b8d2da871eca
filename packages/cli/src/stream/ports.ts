import { listPorts, type PortInfo } from '@rxfid/transport/node';
import { csvLine } from '../csv.js';
import { plainText } from '../plain-text.js';
import { print } from './stdout.js';

export interface PortsFlags {
  readonly format: 'table' | 'ndjson' | 'csv';
}

const FIELDS = ['path', 'manufacturer', 'product', 'serialNumber', 'vendorId', 'productId'] as const;

export async function ports({ format }: PortsFlags): Promise<void> {
  const found = await listPorts();
  await print(formatPorts(found, format));
  if (found.length === 0) {
    process.stderr.write('No serial ports found. Plug the reader in, or try without one: rxfid scan sim\n');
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

function cells({ path, vendorId, productId, manufacturer, product, serialNumber = '' }: PortInfo): string[] {
  const usbId = [vendorId, productId].filter(Boolean).join(':');
  const device = [manufacturer, product].filter(Boolean).join(' ');
  return [path, usbId, device, serialNumber].map(plainText);
}

function aligned(rows: readonly string[][]): string {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const padded = rows.map((row) => row.map((cell, column) => cell.padEnd(widthOf(column))));
  return padded.map((row) => `${row.join('  ').trimEnd()}\n`).join('');
}
