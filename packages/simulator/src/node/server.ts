import type { Writable } from 'node:stream';

/** A simulator that other programs can reach. */
export interface SimulatorServer {
  /** Where to connect, such as `tcp://127.0.0.1:4001` or `/dev/pts/5`. */
  readonly address: string;
  /** Ends any connection and releases the address. The simulator itself carries on. May be called more than once. */
  close(): Promise<void>;
}

/** How often a server tries again while the simulator will not open. */
export const RETRY_MS = 20;

/** Output that the host is not reading is lost beyond this much, as it is from a real reader. */
export const MAX_UNREAD_BYTES = 64 * 1024;

/** Writes to a host, or loses the bytes if it has stopped reading. */
export function writeOrDrop(host: Writable, chunk: Uint8Array): void {
  if (host.writable && host.writableLength < MAX_UNREAD_BYTES) host.write(chunk);
}
