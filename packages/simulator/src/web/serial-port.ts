import type { HostConnection } from '../link/host.js';
import type { Simulator } from '../simulator.js';

/** The part of a browser's `SerialPort` that moves bytes. Its failures have the names that a browser gives them. */
export interface SimulatedSerialPort {
  /** Whether the device is plugged in. */
  readonly connected: boolean;
  /** What the reader prints, or `null` while the port is closed or unplugged. */
  readonly readable: ReadableStream<Uint8Array> | null;
  /** What is sent to the reader, or `null` while the port is closed. */
  readonly writable: WritableStream<Uint8Array> | null;
  /** Gives made-up USB ids, since those of the TR100 are not known. */
  getInfo(): {
    /** Always `0x12ab`. */
    usbVendorId: number;
    /** Always `0x34cd`. */
    usbProductId: number;
  };
  /** Connects to the simulator. The options are ignored. */
  open(options?: unknown): Promise<void>;
  /** Disconnects. It fails while either stream is locked. */
  close(): Promise<void>;
}

export class SerialPortToSimulator implements SimulatedSerialPort {
  connected = true;
  readable: ReadableStream<Uint8Array> | null = null;
  writable: WritableStream<Uint8Array> | null = null;

  private connection: HostConnection | undefined;
  private input: ReadableStreamDefaultController<Uint8Array> | undefined;

  constructor(private readonly simulator: Simulator) {}

  getInfo(): { usbVendorId: number; usbProductId: number } {
    return { usbVendorId: 0x12ab, usbProductId: 0x34cd };
  }

  async open(): Promise<void> {
    if (this.connection) throw new DOMException('The port is already open.', 'InvalidStateError');
    const receiver = {
      data: (chunk: Uint8Array) => this.input?.enqueue(chunk),
      lost: () => this.loseDevice(),
    };
    const connection = this.connected
      ? await this.simulator.open(receiver).catch(() => undefined)
      : undefined;
    if (!connection) throw new DOMException('Failed to open serial port.', 'NetworkError');

    this.connection = connection;
    this.readable = new ReadableStream<Uint8Array>({
      start: (controller) => void (this.input = controller),
      cancel: () => this.dropReadable(),
    });
    this.writable = new WritableStream<Uint8Array>({ write: (chunk) => connection.write(chunk) });
  }

  async close(): Promise<void> {
    if (this.readable?.locked || this.writable?.locked) throw new TypeError('A stream is still locked.');
    this.dropReadable();
    this.writable = null;
    await this.connection?.close();
    this.connection = undefined;
  }

  unplug(): void {
    this.connected = false;
    this.loseDevice();
    void this.connection?.close();
  }

  private loseDevice(): void {
    this.input?.error(new DOMException('The device has been lost.', 'NetworkError'));
    this.dropReadable();
  }

  private dropReadable(): void {
    this.readable = null;
    this.input = undefined;
  }
}
