import { createRequire } from 'node:module';
import { isMainThread } from 'node:worker_threads';
import { messageOf, TransportError } from '../transport-error.js';
import type { PortInfo } from './port-info.js';
import type { NativePort } from './serial-channel.js';
import { prepareWindowsPort, type WindowsIo } from './windows-port.js';

/** What is used of serialport's binding for this system. */
export interface Binding {
  list(): Promise<PortInfo[]>;
  open(options: { path: string; baudRate: number }): Promise<NativePort>;
}

/** Loads serialport on first use: it is slow to load, and a platform without its binary can still use TCP. */
export async function loadBinding(): Promise<Binding> {
  if ('bun' in process.versions) {
    throw unsupported(
      'their native code aborts Bun. Run the program with Node, or reach the reader over TCP.',
    );
  }
  try {
    const { binding } = (await import('serialport')).SerialPort;
    if (process.platform !== 'win32') return binding;
    const io = loadWindowsIo();
    return {
      list: () => binding.list(),
      open: async (options) => prepareWindowsPort(await binding.open(options), io),
    };
  } catch (cause) {
    const [reason] = messageOf(cause).trim().split('\n');
    throw unsupported(
      `the serialport package did not load (${reason}). Install it again on this machine.`,
      cause,
    );
  }
}

/** The binding listens on the main thread's event loop, so a port that a worker opens never hears anything. */
export function checkThread(): void {
  if (isMainThread) return;
  throw unsupported(
    'their native code does not work in a worker thread. Connect on the main thread or in a child process, or over TCP.',
  );
}

/** The path is private to serialport, which is why its version is pinned. */
function loadWindowsIo(): WindowsIo {
  const fromSerialport = createRequire(createRequire(import.meta.url).resolve('serialport'));
  return (fromSerialport('@serialport/bindings-cpp/dist/serialport-bindings.js') as { binding: WindowsIo })
    .binding;
}

function unsupported(reason: string, cause?: unknown): TransportError {
  return new TransportError('unsupported', `Cannot use serial ports: ${reason}`, { cause });
}
