/**
 * A way to reach a reader. A transport is reusable and each connection is used once, so a reconnect inherits no
 * state. Implement this to carry the reader's bytes over anything else.
 */
export interface Transport {
  /** What to call the link in messages, such as `/dev/ttyACM0` or `tcp://dock-3:4001`. */
  readonly name: string;
  /**
   * Opens a new connection. Rejects if the link cannot be opened, or once `signal` aborts.
   * `receiver` may be called before the promise resolves.
   */
  open(receiver: Receiver, signal?: AbortSignal): Promise<Connection>;
}

/** Takes what arrives on a connection. */
export interface Receiver {
  /** Bytes from the far end, cut anywhere. The chunk is valid only during the call. */
  data(chunk: Uint8Array): void;
  /** The link was lost. Called at most once, and never after {@link Connection.close} was called. */
  lost(error: Error): void;
}

/** One open link. */
export interface Connection {
  /** Sends bytes at once, in order. Never throws: a failure is reported to {@link Receiver.lost}. */
  write(bytes: Uint8Array): void;
  /** Sends what was written and releases the link. Never rejects, and may be called more than once. */
  close(): Promise<void>;
  /**
   * Calls `listener` if the process exits while the link is open, through `process.exit()` or an uncaught exception.
   * It gives the function that cancels this. Serial ports and TCP have it.
   */
  onExit?(listener: () => void): () => void;
  /**
   * Sends bytes without the event loop, as far as the platform allows, and then holds the thread for `waitMs`. It is for
   * a listener of {@link Connection.onExit}, where nothing asynchronous runs any more. It never throws.
   */
  writeSync?(bytes: Uint8Array, waitMs?: number): void;
}
