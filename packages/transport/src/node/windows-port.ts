import { nativeCallback } from './native-callback.js';
import type { NativePort } from './serial-channel.js';

/** The part of serialport's native module for Windows that moves bytes. */
export interface WindowsIo {
  read(
    handle: number,
    buffer: Buffer,
    offset: number,
    length: number,
    done: (error: Error | null, bytesRead: number) => void,
  ): void;
  write(handle: number, buffer: Buffer, done: (error: Error | null) => void): void;
}

/** An open port of serialport's Windows binding. */
export interface WindowsPort extends NativePort {
  set(lines: { rts: boolean; dtr: boolean }): Promise<void>;
}

/**
 * Makes a port on Windows behave as one does elsewhere. The binding leaves RTS off, where Linux, macOS and browsers turn
 * it on, and some adapters send nothing without it. Its own read and write hide their callbacks, which need
 * {@link nativeCallback}, so the native module is called directly.
 */
export async function prepareWindowsPort(port: WindowsPort, io: WindowsIo): Promise<NativePort> {
  // A virtual port may have no control lines.
  await port.set({ rts: true, dtr: true }).catch(() => undefined);

  function call<Value>(
    start: (handle: number, done: (error: Error | null, value?: Value) => void) => void,
  ): Promise<Value> {
    return new Promise((resolve, reject) => {
      if (port.fd === null) throw new Error('the port is closed');
      start(
        port.fd,
        nativeCallback((error, value) => (error ? reject(error) : resolve(value as Value))),
      );
    });
  }

  return {
    get fd() {
      return port.fd;
    },
    read: async (buffer, offset, length) => ({
      bytesRead: await call<number>((handle, done) => io.read(handle, buffer, offset, length, done)),
    }),
    write: (buffer) => call<void>((handle, done) => io.write(handle, buffer, done)),
    drain: () => port.drain(),
    flush: () => port.flush(),
    close: () => port.close(),
  };
}
