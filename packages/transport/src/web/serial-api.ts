/** The ids of a kind of USB device. */
export interface UsbIds {
  /** The USB vendor id. */
  readonly usbVendorId?: number;
  /** The USB product id. */
  readonly usbProductId?: number;
}

/** The reader of a port's `readable` stream. */
export interface WebSerialReader {
  /** Waits for the next bytes. */
  read(): Promise<{
    /** Whether the stream has ended. */
    done: boolean;
    /** The bytes, unless it has. */
    value?: Uint8Array;
  }>;
  /** Ends the stream. */
  cancel(): Promise<void>;
  /** Unlocks the stream. */
  releaseLock(): void;
}

/** The writer of a port's `writable` stream. */
export interface WebSerialWriter {
  /** Queues bytes. */
  write(bytes: Uint8Array): Promise<void>;
  /** Sends what is queued and ends the stream. */
  close(): Promise<void>;
  /** Discards what is queued and ends the stream. */
  abort(): Promise<void>;
  /** Unlocks the stream. */
  releaseLock(): void;
}

/** The part of a browser's `SerialPort` that is used, so that you need no DOM typings. */
export interface WebSerialPort {
  /** Whether the device is attached. Older browsers do not say. */
  readonly connected?: boolean;
  /** What arrives, or `null` if the port is closed or its device has gone. */
  readonly readable: {
    /** Locks the stream. */
    getReader(): WebSerialReader;
  } | null;
  /** What is sent, or `null` if the port is closed or its device has gone. */
  readonly writable: {
    /** Locks the stream. */
    getWriter(): WebSerialWriter;
  } | null;
  /** Tells what kind of device this is. */
  getInfo(): UsbIds;
  /** Opens the port. */
  open(options: {
    /** Bits a second. */
    baudRate: number;
    /** The size of the browser's buffers, in bytes. */
    bufferSize?: number;
  }): Promise<void>;
  /** Closes the port. Fails while either stream is locked. */
  close(): Promise<void>;
}

/** The part of `navigator.serial` that is used. */
export interface SerialApi {
  getPorts(): Promise<WebSerialPort[]>;
  requestPort(options: { filters?: readonly UsbIds[] }): Promise<WebSerialPort>;
}

/** `navigator.serial`, where there is one. */
export function serialApi(): SerialApi | undefined {
  return (globalThis as { navigator?: { serial?: SerialApi } }).navigator?.serial;
}

/** The name that tells one `DOMException` from another. */
export function exceptionName(error: unknown): string {
  return error instanceof Error ? error.name : '';
}
