import type { Simulator } from '../simulator.js';
import { SerialPortToSimulator, type SimulatedSerialPort } from './serial-port.js';

/** A stand-in for `navigator.serial` with one port, and the means to pull its cable. */
export interface SimulatedSerial {
  /** Gives the port, as if the user had chosen it. While it is unplugged, it fails as if the user had chosen none. */
  requestPort(options?: unknown): Promise<SimulatedSerialPort>;
  /** Lists the port while it is plugged in. */
  getPorts(): Promise<SimulatedSerialPort[]>;
  /** Pulls the cable. The simulator carries on, as a reader with its own power supply does. */
  unplug(): void;
  /** Plugs the cable in again. As in Chromium, the device then has a new port object. */
  plugIn(): void;
}

/**
 * Makes a stand-in for `navigator.serial` whose one port leads to a simulator. Install it before the page's own code asks
 * for a port, and that code runs unchanged in a browser test, with no chooser to click.
 *
 * @example
 * ```ts
 * import { createSimulator, scenes } from '@rxfid/simulator';
 * import { simulatedSerial } from '@rxfid/simulator/web';
 *
 * const serial = simulatedSerial(createSimulator({ scene: scenes.pallet }));
 * Object.defineProperty(navigator, 'serial', { value: serial });
 * ```
 */
export function simulatedSerial(simulator: Simulator): SimulatedSerial {
  let port = new SerialPortToSimulator(simulator);
  return {
    requestPort: () =>
      port.connected
        ? Promise.resolve(port)
        : Promise.reject(new DOMException('No port selected by the user.', 'NotFoundError')),
    getPorts: () => Promise.resolve(port.connected ? [port] : []),
    unplug: () => port.unplug(),
    plugIn() {
      if (!port.connected) port = new SerialPortToSimulator(simulator);
    },
  };
}
