import { readSync, writeSync } from 'node:fs';
import type { Channel, ChannelEvents } from '../link.js';
import { sleep, succeedsWithin } from '../waiting.js';
import { errorCodeOf } from './error-code.js';
import { nativeCallback } from './native-callback.js';
import { block, exitSupport } from './process-exit.js';

const READ_BUFFER_BYTES = 64 * 1024;
const WRITE_RETRY_MS = 5;
const DISCARD_LIMIT_MS = 100;
/** On Windows another thread does the writing, and the exit would end it. */
const WINDOWS_WRITE_MS = 15;
const TRY_AGAIN = new Set(['EAGAIN', 'EWOULDBLOCK', 'EINTR']);

/** The part of an open serialport binding that is used here. */
export interface NativePort {
  readonly fd: number | null;
  /** Absent on Windows. */
  readonly poller?: { once(event: 'readable', listener: (error: Error | null) => void): unknown };
  read(buffer: Buffer, offset: number, length: number): Promise<{ bytesRead: number }>;
  write(buffer: Buffer): Promise<void>;
  /** Waits until the output has been transmitted. */
  drain(): Promise<void>;
  /** Throws away what has not been transmitted. */
  flush(): Promise<void>;
  close(): Promise<void>;
}

/**
 * Drives an open serial port.
 *
 * On Linux and macOS the non-blocking descriptor is read and written directly. The binding's own read retries
 * for ever when it gets no bytes, which is how a hang-up looks; its own write waits for the thread pool, and
 * stops the poller from watching for input when the output is full.
 */
export function serialChannel(port: NativePort): Channel {
  const buffer = Buffer.allocUnsafe(READ_BUFFER_BYTES);
  let backlog: Promise<void> | undefined;

  async function read(): Promise<number> {
    const { poller } = port;
    if (!poller) return (await port.read(buffer, 0, buffer.length)).bytesRead;
    for (;;) {
      const pollError = await new Promise<Error | null>((resolve) =>
        poller.once('readable', nativeCallback(resolve)),
      );
      const bytesRead = attempt((fd) => readSync(fd, buffer));
      if (bytesRead !== undefined) return bytesRead;
      if (pollError) throw pollError;
    }
  }

  async function readAll(events: ChannelEvents): Promise<void> {
    while (events.isOpen()) {
      const bytesRead = await read();
      if (bytesRead === 0) events.lose();
      else events.deliver(buffer.subarray(0, bytesRead));
    }
  }

  async function write(bytes: Uint8Array): Promise<void> {
    if (!port.poller) return port.write(Buffer.from(bytes));
    let sent = 0;
    for (;;) {
      sent += attempt((fd) => writeSync(fd, bytes, sent)) ?? 0;
      if (sent === bytes.length) return;
      await sleep(WRITE_RETRY_MS);
    }
  }

  function writeAtExit(bytes: Uint8Array): void {
    if (port.poller) return void attempt((fd) => writeSync(fd, bytes));
    port.write(Buffer.from(bytes)).catch(() => undefined);
    block(WINDOWS_WRITE_MS);
  }

  /** Runs a system call, and gives `undefined` if it would have had to wait. */
  function attempt(call: (fd: number) => number): number | undefined {
    if (port.fd === null) throw new Error('the port is closed');
    try {
      return call(port.fd);
    } catch (error) {
      if (TRY_AGAIN.has(errorCodeOf(error))) return undefined;
      throw error;
    }
  }

  return {
    listen(events) {
      readAll(events).catch((cause) => events.lose(cause));
    },
    async send(bytes) {
      const writing = backlog ? backlog.then(() => write(bytes)) : write(bytes);
      backlog = writing;
      await writing;
      if (backlog === writing) backlog = undefined;
    },
    async flush() {
      await backlog;
      await port.drain();
    },
    async release(flushed) {
      // Output that the device will not take would hold up the drain, and the kernel's close for 30 s.
      if (!flushed) await succeedsWithin(DISCARD_LIMIT_MS, () => port.flush());
      await port.close();
    },
    exit: exitSupport(writeAtExit),
  };
}
