import { bytes } from '../receiver.fixture.js';

const nextTask = () => new Promise((resolve) => setImmediate(resolve));

/** A `SerialPort` that follows the Web Serial specification's steps, on real web streams. */
export class StandInPort {
  state: 'closed' | 'opening' | 'opened' | 'closing' = 'closed';
  connected = true;
  /** What has left the port. Bytes wait in a buffer until the stream is closed or `transmit` is called. */
  transmitted = '';
  /** Makes writes wait until they are aborted. */
  isStuck = false;
  isHeldElsewhere = false;
  options?: object;

  #buffered = '';
  #readable: ReadableStream<Uint8Array> | null = null;
  #writable: WritableStream<Uint8Array> | null = null;
  #input?: ReadableStreamDefaultController<Uint8Array>;
  #onStreamsClosed?: () => void;

  constructor(readonly ids: object = { usbVendorId: 0x12ab, usbProductId: 0xa }) {}

  getInfo() {
    return this.ids;
  }

  get readable() {
    if (this.#readable || this.state !== 'opened' || !this.connected) return this.#readable;
    return (this.#readable = new ReadableStream<Uint8Array>({
      start: (controller) => void (this.#input = controller),
      cancel: () => nextTask().then(() => this.#dropReadable()),
    }));
  }

  get writable() {
    if (this.#writable || this.state !== 'opened') return this.#writable;
    return (this.#writable = new WritableStream<Uint8Array>({
      write: (chunk, controller) => this.#write(chunk, (controller as unknown as AbortController).signal),
      close: async () => {
        await nextTask();
        this.transmit();
        this.#dropWritable();
      },
      abort: () => nextTask().then(() => this.#dropWritable()),
    }));
  }

  async open(options: object) {
    if (this.state !== 'closed') throw new DOMException('The port is already open.', 'InvalidStateError');
    this.state = 'opening';
    await nextTask();
    const works = this.connected && !this.isHeldElsewhere;
    this.state = works ? 'opened' : 'closed';
    if (!works) throw new DOMException('Failed to open serial port.', 'NetworkError');
    this.options = options;
  }

  async close() {
    if (this.state !== 'opened') throw new DOMException('The port is not open.', 'InvalidStateError');
    const streamsClosed = new Promise<void>((resolve) => (this.#onStreamsClosed = resolve));
    this.#checkStreams();
    this.state = 'closing';
    // Both reject if their stream is locked.
    await Promise.all([this.#readable?.cancel(), this.#writable?.abort(), streamsClosed]);
    await nextTask();
    this.state = 'closed';
  }

  receive(text: string) {
    this.#input?.enqueue(bytes(text));
  }

  transmit() {
    this.transmitted += this.#buffered;
    this.#buffered = '';
    return this.transmitted;
  }

  failRead(name: string) {
    this.#input?.error(new DOMException(`${name} happened.`, name));
    this.#dropReadable();
  }

  unplug() {
    this.connected = false;
    this.failRead('NetworkError');
  }

  async #write(chunk: Uint8Array, signal: AbortSignal) {
    if (this.isStuck) await new Promise((_, reject) => (signal.onabort = reject));
    await nextTask();
    if (!this.connected) {
      this.#dropWritable();
      throw new DOMException('The device has been lost.', 'NetworkError');
    }
    this.#buffered += Buffer.from(chunk).toString('latin1');
  }

  #dropReadable() {
    this.#readable = null;
    this.#input = undefined;
    this.#checkStreams();
  }

  #dropWritable() {
    this.#writable = null;
    this.#buffered = '';
    this.#checkStreams();
  }

  #checkStreams() {
    if (!this.#readable && !this.#writable) this.#onStreamsClosed?.();
  }
}
