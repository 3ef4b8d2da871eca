import type { ExitSupport } from '../link.js';

/** One `exit` listener serves every connection, since Node warns of a leak past ten. */
const listeners = new Set<() => void>();

function callListeners(): void {
  for (const listener of listeners) {
    try {
      listener();
    } catch {
      // The other links must still get their turn, and there is nobody left to tell.
    }
  }
}

/** Calls `listener` as the process exits, unless the returned function is called first. */
function onExit(listener: () => void): () => void {
  if (listeners.size === 0) process.on('exit', callListeners);
  listeners.add(listener);
  return () => {
    if (listeners.delete(listener) && listeners.size === 0) process.off('exit', callListeners);
  };
}

/** Holds the thread. In an `exit` listener no timer fires any more. */
export function block(durationMs: number): void {
  if (durationMs > 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, durationMs);
}

/** Gives a channel the means to send its last bytes as the process exits. */
export function exitSupport(sendSync: (bytes: Uint8Array) => void): ExitSupport {
  return {
    onExit,
    writeSync(bytes, waitMs) {
      sendSync(bytes);
      block(waitMs);
    },
  };
}
