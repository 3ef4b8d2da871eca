/** Takes what the simulator sends. It has the shape of a transport's `Receiver`. */
export interface HostReceiver {
  /** Bytes from the reader, cut anywhere. */
  data(chunk: Uint8Array): void;
  /** The simulator hung up. Called at most once, and never after {@link HostConnection.close}. */
  lost(error: Error): void;
}

/** An open link to the simulator. It has the shape of a transport's `Connection`. */
export interface HostConnection {
  /** Sends bytes to the reader. The answer never comes during the call. */
  write(bytes: Uint8Array): void;
  /** Delivers what was written and ends the connection. The reader carries on. */
  close(): Promise<void>;
}
