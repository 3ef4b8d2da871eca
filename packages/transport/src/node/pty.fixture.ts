import { closeSync, readSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { onTestFinished } from 'vitest';

/** The device end of a real pseudo-terminal. */
export function openPty() {
  // The package's public `open` loses data, so this takes the descriptors from its native module.
  const fromPackage = createRequire(createRequire(import.meta.url).resolve('@lydell/node-pty'));
  const { master, slave, pty } = fromPackage('./requireBinary.js').requireBinary('pty.node').open(80, 24);
  let isOpen = true;
  let received = '';

  function hangUp() {
    if (isOpen) [master, slave].forEach((fd) => closeSync(fd));
    isOpen = false;
  }
  onTestFinished(hangUp);

  return {
    path: pty as string,
    hangUp,
    /** Writes as much as fits. */
    write: (text: string) => unlessBlocked(() => writeSync(master, Buffer.from(text, 'latin1'))),
    /** Everything that the host has sent. */
    received() {
      const buffer = Buffer.alloc(65_536);
      for (let count; (count = unlessBlocked(() => readSync(master, buffer))) > 0;) {
        received += buffer.toString('latin1', 0, count);
      }
      return received;
    },
  };
}

function unlessBlocked(call: () => number) {
  try {
    return call();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EAGAIN') return 0;
    throw error;
  }
}
