import { connectChannel } from '../link.js';
import { baudRateOf, invalidOption } from '../options.js';
import { messageOf, TransportError, type TransportErrorCode } from '../transport-error.js';
import type { Transport } from '../transport.js';
import { openedUnlessAborted } from '../waiting.js';
import { portTracker } from './port-tracker.js';
import { exceptionName, type UsbIds, type WebSerialPort } from './serial-api.js';
import { streamChannel } from './stream-channel.js';

/** The default of 255 bytes holds 22 ms at 115200 baud, which one slow frame would overrun. */
const BUFFER_BYTES = 64 * 1024;

/** How to open a Web Serial port. It is always 8N1, with no flow control. */
export interface WebSerialOptions {
  /** Bits a second. Default 115200. */
  readonly baudRate?: number;
  /** What to call the link in messages. Default: `Web Serial port`, with its USB ids. */
  readonly name?: string;
  /** Called for a framing, parity, break or overrun error. Some bytes were lost, and reading goes on. */
  readonly onReadError?: (error: Error) => void;
}

/**
 * A link over a closed port from `navigator.serial`. After a replug it opens the device's new port, where the
 * browser still grants it and no similar device could be mistaken for it. Opening fails with `no-such-port`,
 * `port-in-use` or `open-failed`.
 *
 * @throws A `TransportError`: `invalid-option`.
 * @example
 * ```ts
 * import { webSerial, type WebSerialPort } from '@rxfid/transport/web';
 *
 * declare const port: WebSerialPort; // from navigator.serial.getPorts()
 * const transport = webSerial(port);
 * ```
 */
export function webSerial(port: WebSerialPort, options: WebSerialOptions = {}): Transport {
  if (typeof port?.open !== 'function') throw invalidOption('port', 'a port from navigator.serial', port);
  const baudRate = baudRateOf(options);
  const name = options.name ?? defaultName(port.getInfo());
  const findPort = portTracker(port);
  // A port cannot be opened while it closes, and a lost one closes by itself in the background.
  let previousClose = Promise.resolve();

  async function openPort(signal?: AbortSignal): Promise<WebSerialPort> {
    await previousClose;
    const { port: target, isGone } = await findPort();
    signal?.throwIfAborted();
    try {
      await target.open({ baudRate, bufferSize: BUFFER_BYTES });
      return target;
    } catch (cause) {
      const [code, explanation] = explain(cause, isGone);
      throw new TransportError(code, `Cannot open ${name}: ${explanation}`, { cause });
    }
  }

  return {
    name,
    async open(receiver, signal) {
      signal?.throwIfAborted();
      const opened = await openedUnlessAborted(openPort(signal), signal);
      const connection = connectChannel(name, streamChannel(opened, options.onReadError), {
        data: (chunk) => receiver.data(chunk),
        lost(error) {
          void close();
          receiver.lost(error);
        },
      });

      function close(): Promise<void> {
        previousClose = connection.close();
        return previousClose;
      }

      return { ...connection, close };
    },
  };
}

function defaultName({ usbVendorId, usbProductId = 0 }: UsbIds): string {
  if (usbVendorId === undefined) return 'Web Serial port';
  const ids = [usbVendorId, usbProductId].map((id) => id.toString(16).toUpperCase().padStart(4, '0'));
  return `Web Serial port ${ids.join(':')}`;
}

function explain(cause: unknown, isGone: boolean): [TransportErrorCode, string] {
  if (isGone) {
    return ['no-such-port', 'the device has gone. Plug it in again; if it is plugged in, choose it again.'];
  }
  switch (exceptionName(cause)) {
    case 'InvalidStateError':
      return ['port-in-use', 'this page already has it open. Close that connection first.'];
    case 'NetworkError':
      // The browser does not say why the system refused.
      return [
        'open-failed',
        'the system refused. Close any other tab or program that uses it, and check that your user may use serial ports.',
      ];
    default:
      return ['open-failed', messageOf(cause)];
  }
}
