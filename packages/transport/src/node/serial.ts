import { connectChannel } from '../link.js';
import { baudRateOf, checkName } from '../options.js';
import type { Transport } from '../transport.js';
import { openedUnlessAborted, sleep } from '../waiting.js';
import { listPorts } from './list-ports.js';
import { checkThread, loadBinding } from './serial-binding.js';
import { serialChannel, type NativePort } from './serial-channel.js';
import { serialOpenError } from './serial-errors.js';
import { identify, locate, type UsbDevice } from './usb-device.js';

// A port stays locked for a moment after it was closed, and while a modem manager probes a new device.
const BUSY_RETRIES = 10;
const BUSY_RETRY_MS = 100;

/** How to open a serial port. It is always 8N1, with no flow control. */
export interface SerialOptions {
  /** Bits a second. Default 115200. */
  readonly baudRate?: number;
  /**
   * Whether to stay with the USB device that was first opened: find it by serial number when its path changes,
   * and refuse another device that took its path. With `false`, whatever is at the path is opened. Default `true`.
   */
  readonly followDevice?: boolean;
}

/**
 * A serial port, held exclusively while it is open. Opening fails with `no-such-port`, `not-a-serial-port`,
 * `permission-denied`, `unsupported`, `open-failed` or, after trying for a second, `port-in-use`. It is `unsupported` in a worker
 * thread and under Bun.
 *
 * @param path - Such as `/dev/ttyACM0`, `/dev/tty.usbmodem101` or `COM3`.
 * @throws A `TransportError`: `invalid-option`.
 * @example
 * ```ts
 * import { serial } from '@rxfid/transport/node';
 *
 * const transport = serial('/dev/ttyACM0');
 * ```
 */
export function serial(path: string, options: SerialOptions = {}): Transport {
  checkName('path', path);
  const baudRate = baudRateOf(options);
  const { followDevice = true } = options;
  let device: UsbDevice | undefined;

  async function findTarget(): Promise<{ path: string; device?: UsbDevice }> {
    if (!followDevice) return { path };
    if (device) return { path: await locate(device, path, await listPorts()), device };
    // A system that cannot list its ports can still open one.
    return { path, device: await identify(path, await listPorts().catch(() => [])) };
  }

  async function openPort(signal?: AbortSignal): Promise<NativePort> {
    checkThread();
    const binding = await loadBinding();
    for (let retries = 0; ; retries++) {
      const target = await findTarget();
      signal?.throwIfAborted();
      try {
        const port = await binding.open({ path: target.path, baudRate });
        device = target.device;
        return port;
      } catch (cause) {
        const error = serialOpenError(target.path, cause, process.platform);
        if (error.code !== 'port-in-use' || retries === BUSY_RETRIES) throw error;
      }
      await sleep(BUSY_RETRY_MS, signal);
    }
  }

  return {
    name: path,
    async open(receiver, signal) {
      signal?.throwIfAborted();
      const port = await openedUnlessAborted(openPort(signal), signal);
      return connectChannel(path, serialChannel(port), receiver);
    },
  };
}
