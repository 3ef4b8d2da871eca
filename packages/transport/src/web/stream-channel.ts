import type { Channel, ChannelEvents } from '../link.js';
import { succeedsWithin } from '../waiting.js';
import { exceptionName, type WebSerialPort, type WebSerialReader } from './serial-api.js';

/** Read errors in a row, with no byte between them, after which a port counts as lost. */
const MAX_READ_ERRORS = 100;
const END_STREAMS_LIMIT_MS = 100;

/** Drives an open Web Serial port. */
export function streamChannel(port: WebSerialPort, onReadError?: (error: Error) => void): Channel {
  const writer = port.writable?.getWriter();
  let reader: WebSerialReader | undefined;

  async function readAll(events: ChannelEvents): Promise<void> {
    let errorsInARow = 0;
    // After a framing, parity, break or overrun error the port offers a new stream; after an unplug, none.
    while (events.isOpen() && port.readable) {
      reader = port.readable.getReader();
      try {
        for (let next = await reader.read(); next.value; next = await reader.read()) {
          errorsInARow = 0;
          events.deliver(next.value);
        }
        return;
      } catch (error) {
        if (!events.isOpen()) return;
        if (exceptionName(error) === 'NetworkError' || ++errorsInARow >= MAX_READ_ERRORS) throw error;
        onReadError?.(error as Error);
      } finally {
        reader.releaseLock();
      }
    }
  }

  return {
    listen(events) {
      readAll(events).then(
        () => events.lose(),
        (cause) => events.lose(cause),
      );
    },
    async send(bytes) {
      if (!writer) throw new Error('the port cannot be written');
      await writer.write(bytes);
    },
    async flush() {
      // Closing the port would discard what is queued. Closing the stream sends it.
      await writer?.close();
    },
    async release(flushed) {
      // Either rejects if its stream has failed already.
      const endStreams = (): Promise<unknown> =>
        Promise.allSettled([reader?.cancel(), flushed ? undefined : writer?.abort()]);
      await succeedsWithin(END_STREAMS_LIMIT_MS, endStreams);
      // The port refuses to close while a stream is locked.
      reader?.releaseLock();
      writer?.releaseLock();
      await port.close();
    },
  };
}
