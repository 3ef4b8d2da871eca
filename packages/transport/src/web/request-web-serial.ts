import { baudRateOf } from '../options.js';
import { messageOf, TransportError, type TransportErrorCode } from '../transport-error.js';
import type { Transport } from '../transport.js';
import { exceptionName, serialApi, type UsbIds } from './serial-api.js';
import { webSerial, type WebSerialOptions } from './web-serial.js';

/** Which ports to offer, and how to open the chosen one. */
export interface RequestWebSerialOptions extends WebSerialOptions {
  /** Offers only these kinds of USB device. Each needs a vendor id. Default: every port. */
  readonly filters?: readonly UsbIds[];
}

/**
 * Asks the user to choose a port, and gives its transport. Call it while handling a click or a key. Rejects with
 * `unsupported` where there is no Web Serial, `no-such-port` if the user chooses none, `permission-denied` or
 * `invalid-option`.
 *
 * @example
 * ```ts
 * import { requestWebSerial } from '@rxfid/transport/web';
 *
 * export async function onConnectClick(): Promise<void> {
 *   const transport = await requestWebSerial();
 *   console.log(transport.name);
 * }
 * ```
 */
export async function requestWebSerial(options: RequestWebSerialOptions = {}): Promise<Transport> {
  // A bad option should fail before the user is troubled.
  const baudRate = baudRateOf(options);
  const { filters } = options;
  const api = serialApi();
  if (!api) {
    throw new TransportError(
      'unsupported',
      'Web Serial is not available here. Use a browser that has it, such as Chrome or Edge on a computer, and load the page over HTTPS or from localhost.',
    );
  }

  const port = await api.requestPort(filters ? { filters } : {}).catch((cause: unknown) => {
    const [code, message] = explain(cause);
    throw new TransportError(code, message, { cause });
  });
  return webSerial(port, { ...options, baudRate });
}

function explain(cause: unknown): [TransportErrorCode, string] {
  switch (exceptionName(cause)) {
    case 'NotFoundError':
      return ['no-such-port', "No serial port was chosen. Try again and choose the reader's port."];
    case 'SecurityError':
      return [
        'permission-denied',
        'The browser would not offer serial ports. Ask while handling a click or a key, and give an embedded page allow="serial".',
      ];
    case 'TypeError':
      return ['invalid-option', `The browser refused the filters: ${messageOf(cause)}`];
    default:
      return ['open-failed', `Cannot ask for a serial port: ${messageOf(cause)}`];
  }
}
