import { linkLost, messageOf, TransportError } from './transport-error.js';
import type { Connection, Receiver } from './transport.js';
import { succeedsWithin } from './waiting.js';

// Together these keep `close()` under a second.
const FLUSH_LIMIT_MS = 500;
const RELEASE_LIMIT_MS = 400;

/** An open port or socket, reduced to what differs between them. Any step may fail or hang. */
export interface Channel {
  /** Starts reading. */
  listen(events: ChannelEvents): void;
  /** Sends bytes, after those that went before. It may keep them. */
  send(bytes: Uint8Array): void | Promise<void>;
  /** Resolves once everything has been sent. */
  flush(): Promise<void>;
  /** Frees the port. `flushed` is false if bytes may be stuck in it. */
  release(flushed: boolean): Promise<void>;
  /** Absent where a program cannot act as it exits, as in a browser. */
  readonly exit?: ExitSupport;
}

/** The means to send last bytes as the process exits. */
export interface ExitSupport {
  onExit(listener: () => void): () => void;
  writeSync(bytes: Uint8Array, waitMs: number): void;
}

/** What a channel reports to. */
export interface ChannelEvents {
  /** False once the link was lost or its closing began. */
  isOpen(): boolean;
  /** Bytes arrived. */
  deliver(chunk: Uint8Array): void;
  /** The link failed with `cause`, or the far end hung up. */
  lose(cause?: unknown): void;
}

/** Makes a channel keep the promises of {@link Connection} and {@link Receiver}. */
export function connectChannel(name: string, channel: Channel, receiver: Receiver): Connection {
  let isOpen = true;
  let ended = Promise.resolve();
  const exitCancellations = new Set<() => void>();

  async function shutDown(flushFirst: boolean): Promise<void> {
    for (const cancel of exitCancellations) cancel();
    const flushed = flushFirst && (await succeedsWithin(FLUSH_LIMIT_MS, () => channel.flush()));
    await succeedsWithin(RELEASE_LIMIT_MS, () => channel.release(flushed));
  }

  function fail(error: TransportError): void {
    if (!isOpen) return;
    isOpen = false;
    ended = shutDown(false);
    receiver.lost(error);
  }

  function lose(cause?: unknown): void {
    const reason = cause === undefined ? 'the device hung up' : messageOf(cause).replace(/\.$/, '');
    fail(linkLost(name, reason, cause));
  }

  function deliver(chunk: Uint8Array): void {
    try {
      if (isOpen) receiver.data(chunk);
    } catch (cause) {
      const message = `Closed the link to ${name}: its receiver threw: ${messageOf(cause)}`;
      fail(new TransportError('link-lost', message, { cause }));
    }
  }

  async function send(bytes: Uint8Array): Promise<void> {
    // The caller may reuse its buffer while the bytes wait their turn.
    await channel.send(new Uint8Array(bytes));
  }

  function exitMethods(exit: ExitSupport): Pick<Connection, 'onExit' | 'writeSync'> {
    return {
      onExit(listener) {
        if (!isOpen) return () => undefined;
        const stopListening = exit.onExit(() => listener());
        const cancel = (): void => void (exitCancellations.delete(cancel) && stopListening());
        exitCancellations.add(cancel);
        return cancel;
      },
      writeSync(bytes, waitMs = 0) {
        try {
          if (isOpen) exit.writeSync(bytes, waitMs);
        } catch {
          // The process is exiting, so there is nobody left to tell.
        }
      },
    };
  }

  channel.listen({ isOpen: () => isOpen, deliver, lose });

  return {
    write(bytes) {
      if (isOpen && bytes.length > 0) send(bytes).catch(lose);
    },
    close() {
      if (isOpen) {
        isOpen = false;
        ended = shutDown(true);
      }
      return ended;
    },
    ...(channel.exit && exitMethods(channel.exit)),
  };
}
