import { execFileSync, spawn } from 'node:child_process';
import { closeSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Readable, Writable } from 'node:stream';
import { messageOf, SimulatorError } from '../error.js';

/** The reader's end of a pseudo-terminal. */
export interface Pty {
  readonly path: string;
  readonly fromHost: Readable;
  readonly toHost: Writable;
  /** Resolves once the device is gone. */
  readonly gone: Promise<void>;
  unplug(): void;
}

interface NativePty {
  open(columns: number, rows: number): { master: number; slave: number; pty: string };
}

/**
 * The descriptors are not close-on-exec, and Node cannot make them so. Any process that the caller spawned later would
 * inherit them, and the host would never see a hang-up. So a small child holds them instead, and relays the bytes.
 *
 * It has the master as descriptor 3. It keeps the slave open as descriptor 4, so that the host may close and reopen the
 * port. What does not fit in the kernel's buffer is lost. It exits when its input ends, even if the parent was killed.
 */
const RELAY = `
  const { writeSync } = require('node:fs');
  const { ReadStream } = require('node:tty');
  new ReadStream(3).pipe(process.stdout);
  process.stdin.on('end', () => process.exit());
  process.stdin.on('data', (chunk) => {
    try {
      writeSync(3, chunk);
    } catch (error) {
      if (error.code !== 'EAGAIN') throw error;
    }
  });
`;

export function openPty(): Pty {
  const { master, slave, pty: path } = openDescriptors();
  try {
    // Node's own raw mode still turns LF into CR LF, and that extra CR would stop an inventory.
    execFileSync('stty', ['raw', '-echo'], { stdio: [slave, 'ignore', 'ignore'] });
    const relay = spawn(process.execPath, ['--eval', RELAY], {
      stdio: ['pipe', 'pipe', 'ignore', master, slave],
      env: { ...process.env, NODE_OPTIONS: '' },
      // In its own process group, so that Ctrl-C leaves the order of shutting down to the parent.
      detached: true,
    });
    // Whatever goes wrong with the relay ends in its close event.
    const toHost = relay.on('error', () => undefined).stdin!.on('error', () => undefined);
    const gone = new Promise<void>((resolve) => relay.once('close', () => resolve()));
    return { path, fromHost: relay.stdout!, toHost, gone, unplug: () => toHost.end() };
  } catch (cause) {
    throw unavailable(messageOf(cause), cause);
  } finally {
    closeSync(master);
    closeSync(slave);
  }
}

function openDescriptors(): ReturnType<NativePty['open']> {
  if (process.platform === 'win32') throw unavailable('Windows has none that a serial library can open');
  const native = loadNative();
  try {
    return native.open(80, 24);
  } catch (cause) {
    throw unavailable(messageOf(cause), cause);
  }
}

/** The package's public `open` loses data, so this goes to its native module. The version is pinned for that reason. */
function loadNative(): NativePty {
  try {
    const loader = createRequire(import.meta.url)('@lydell/node-pty/requireBinary.js') as {
      requireBinary(file: string): NativePty;
    };
    return loader.requireBinary('pty.node');
  } catch (cause) {
    throw unavailable(
      'the optional package @lydell/node-pty did not load. Install it (npm install @lydell/node-pty@1.1.0)',
      cause,
    );
  }
}

function unavailable(reason: string, cause?: unknown): SimulatorError {
  return new SimulatorError(
    'pty-unavailable',
    `Cannot make a pseudo-terminal: ${reason}. TCP works without one.`,
    { cause },
  );
}
