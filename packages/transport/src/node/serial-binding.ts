import type { SerialPort } from 'serialport';
import { messageOf, TransportError } from '../transport-error.js';

/** Loads serialport on first use: it is slow to load, and a platform without its binary can still use TCP. */
export async function loadBinding(): Promise<typeof SerialPort.binding> {
  try {
    return (await import('serialport')).SerialPort.binding;
  } catch (cause) {
    const [reason] = messageOf(cause).trim().split('\n');
    throw new TransportError(
      'unsupported',
      `Cannot use serial ports: the serialport package did not load (${reason}). Install it again on this machine.`,
      { cause },
    );
  }
}
