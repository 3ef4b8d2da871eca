import { EventEmitter, once } from 'node:events';
import { rmSync, symlinkSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { check, objectOf, text } from '../checks.js';
import { codeOf, messageOf, SimulatorError } from '../error.js';
import type { Simulator } from '../simulator.js';
import { openPty, type Pty } from './pty.js';
import { RETRY_MS, writeOrDrop, type SimulatorServer } from './server.js';

/** How to offer the pseudo-terminal. */
export interface PtyOptions {
  /**
   * Where to keep a symbolic link to the device, which then serves as the address. After a hang-up the device may come
   * back under another number, and the link follows it. Nothing may be at this path yet. Default: no link.
   */
  readonly link?: string;
}

/** A simulator on a pseudo-terminal. Without a `link`, its address may change at each hang-up. */
export interface PtyServer extends SimulatorServer {
  /**
   * Removes the device as an unplugged cable does, and resolves once a new one is in its place. That waits for as long
   * as the simulator refuses to open. The simulator's own hang-up fault has the same effect.
   */
  hangUp(): Promise<void>;
}

/** One device, from plugging in to unplugging. */
interface Plug {
  readonly path: string;
  readonly gone: Promise<void>;
  readonly unplug: () => void;
}

const optionsCodec = objectOf<PtyOptions>({ link: text });

/**
 * Serves a simulator on a raw pseudo-terminal, which a serial library opens like any port. The host may close and
 * reopen it. Rejects with `pty-unavailable` on Windows, or without the optional package `@lydell/node-pty`.
 *
 * @example
 * ```ts
 * import { createSimulator } from '@rxfid/simulator';
 * import { servePty } from '@rxfid/simulator/node';
 *
 * const server = await servePty(createSimulator({ paced: true }), { link: '/tmp/tr100' });
 * await server.hangUp();
 * await server.close();
 * ```
 */
export async function servePty(simulator: Simulator, options: PtyOptions = {}): Promise<PtyServer> {
  const { link } = check(optionsCodec, options, 'options');
  const events = new EventEmitter();
  let plug = await plugIn(simulator, link);
  let closing = false;

  async function keepPluggedIn(): Promise<void> {
    for (;;) {
      await plug.gone;
      if (closing) return;
      try {
        plug = await plugIn(simulator, link);
      } catch (error) {
        if (codeOf(error) !== 'connection-refused' && codeOf(error) !== 'port-in-use') throw error;
        await sleep(RETRY_MS);
        continue;
      }
      if (closing) plug.unplug();
      events.emit('plugged');
    }
  }

  const serving = keepPluggedIn();
  // A failure to come back is reported by the next `hangUp` or `close`.
  serving.catch(() => undefined);

  return {
    get address() {
      return link ?? plug.path;
    },
    async hangUp() {
      plug.unplug();
      await Promise.race([once(events, 'plugged'), serving]);
    },
    async close() {
      closing = true;
      plug.unplug();
      await serving;
    },
  };
}

async function plugIn(simulator: Simulator, link: string | undefined): Promise<Plug> {
  let pty: Pty | undefined;
  let linked: string | undefined;

  function unplug(): void {
    // The link goes first: the device's number is about to be free for anyone to take.
    if (linked !== undefined) rmSync(linked, { force: true });
    linked = undefined;
    pty?.unplug();
  }

  const connection = await simulator.open({
    data: (chunk) => pty && writeOrDrop(pty.toHost, chunk),
    lost: unplug,
  });
  try {
    pty = openPty();
    pty.fromHost.on('data', (chunk: Buffer) => connection.write(chunk));
    if (link !== undefined) linked = makeLink(pty.path, link);
  } catch (error) {
    unplug();
    await Promise.all([pty?.gone, connection.close()]);
    throw error;
  }
  return { path: pty.path, unplug, gone: pty.gone.then(unplug).then(() => connection.close()) };
}

function makeLink(path: string, link: string): string {
  try {
    symlinkSync(path, link);
    return link;
  } catch (cause) {
    const reason =
      codeOf(cause) === 'EEXIST'
        ? 'something is already there. Remove it or pick another path'
        : messageOf(cause);
    throw new SimulatorError('cannot-listen', `Cannot link ${link} to the pseudo-terminal: ${reason}.`, {
      cause,
    });
  }
}
