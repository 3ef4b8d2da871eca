// Runs in the page, before the playground: a `navigator.serial` whose one port leads to a simulator.
import { createSimulator, type HostConnection } from '@rxfid/simulator';

const simulator = createSimulator({ scene: { tags: [{ epc: '3034257BF7194E4000003039', rssi: 25 }] } });

class StandInPort {
  connected = true;
  readable: ReadableStream<Uint8Array> | null = null;
  writable: WritableStream<Uint8Array> | null = null;
  #connection?: HostConnection;
  #input?: ReadableStreamDefaultController<Uint8Array>;

  getInfo() {
    return { usbVendorId: 0x12ab, usbProductId: 0x34cd };
  }

  async open() {
    if (this.#connection) throw new DOMException('The port is already open.', 'InvalidStateError');
    if (!this.connected) throw new DOMException('Failed to open serial port.', 'NetworkError');
    const connection = await simulator.open({
      data: (chunk) => this.#input?.enqueue(chunk),
      lost: () => this.unplug(),
    });
    this.#connection = connection;
    this.readable = new ReadableStream({
      start: (controller) => void (this.#input = controller),
      cancel: () => this.#dropReadable(),
    });
    this.writable = new WritableStream({ write: (chunk) => connection.write(chunk) });
  }

  async close() {
    if (this.readable?.locked || this.writable?.locked) throw new TypeError('A stream is still locked.');
    this.#dropReadable();
    this.writable = null;
    await this.#connection?.close();
    this.#connection = undefined;
  }

  /** Delivers bytes that the simulator did not send. */
  inject(text: string) {
    this.#input?.enqueue(new TextEncoder().encode(text));
  }

  unplug() {
    this.connected = false;
    this.#input?.error(new DOMException('The device has been lost.', 'NetworkError'));
    this.#dropReadable();
  }

  #dropReadable() {
    this.readable = null;
    this.#input = undefined;
  }
}

const port = new StandInPort();
const serial = { requestPort: async () => port, getPorts: async () => (port.connected ? [port] : []) };
Object.defineProperty(navigator, 'serial', { value: serial });
Object.assign(globalThis, { standIn: { simulator, port } });
