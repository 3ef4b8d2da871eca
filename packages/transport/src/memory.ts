import { fromLatin1, toLatin1 } from './latin1.js';
import { invalidOption } from './options.js';
import { linkLost, TransportError } from './transport-error.js';
import type { Connection, Receiver, Transport } from './transport.js';

/** The far end of a {@link memory} transport. Text stands for bytes, one character each (Latin-1). */
export interface MemoryDevice {
  /** Whether the host has a connection open. */
  readonly isOpen: boolean;
  /** Everything that the host has written, over all its connections. */
  readonly written: string;
  /** While this is set, opening fails with it, as when a device is unplugged. */
  openError: Error | undefined;
  /** Hands bytes to the host before returning. As on a wire, they are lost if no connection is open. */
  write(data: Uint8Array | string): void;
  /**
   * Calls `listener` with each write of the host, in a microtask, so that a reply never arrives inside the
   * write that asked for it. Returns a function that removes the listener.
   */
  onWrite(listener: (text: string) => void): () => void;
  /** Drops the open connection, if any. The host is told `link-lost` and may open another. */
  hangUp(): void;
}

/** A transport whose far end is in your hands. */
export interface MemoryTransport extends Transport {
  /** The far end. */
  readonly device: MemoryDevice;
}

/**
 * An in-memory link for tests. Like a serial port, it takes one connection at a time.
 *
 * @param name - What to call the link in messages. Default `memory`.
 * @example
 * ```ts
 * import { memory } from '@rxfid/transport';
 *
 * const transport = memory();
 * transport.device.onWrite((text) => {
 *   if (text === 'V\r') transport.device.write('VERSION=2.2.3\r\n\r\nREADY>');
 * });
 * ```
 */
export function memory(name = 'memory'): MemoryTransport {
  const listeners = new Set<(text: string) => void>();
  let current: { readonly receiver: Receiver } | undefined;
  let written = '';

  const device: MemoryDevice = {
    get isOpen() {
      return current !== undefined;
    },
    get written() {
      return written;
    },
    openError: undefined,
    write(data) {
      const bytes = typeof data === 'string' ? fromLatin1(data) : data;
      if (!bytes) throw invalidOption('data', 'bytes, or text with no character above U+00FF', data);
      if (bytes.length > 0) current?.receiver.data(bytes);
    },
    onWrite(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    hangUp() {
      const dropped = current;
      current = undefined;
      dropped?.receiver.lost(linkLost(name, 'the device hung up'));
    },
  };

  function connect(receiver: Receiver, signal?: AbortSignal): Connection {
    signal?.throwIfAborted();
    if (device.openError) throw device.openError;
    if (current) {
      throw new TransportError('port-in-use', `Cannot open ${name}: it is already open. Close it first.`);
    }
    const own = { receiver };
    current = own;
    return {
      write(bytes) {
        if (current !== own) return;
        const text = toLatin1(bytes);
        written += text;
        queueMicrotask(() => [...listeners].forEach((listener) => listener(text)));
      },
      close() {
        if (current === own) current = undefined;
        return Promise.resolve();
      },
    };
  }

  return {
    name,
    device,
    open: (receiver, signal) => new Promise((resolve) => resolve(connect(receiver, signal))),
  };
}
