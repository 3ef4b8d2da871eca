import { closeSync } from 'node:fs';
import { isatty } from 'node:tty';

/**
 * Returns what to call on SIGHUP. As it exits, Node resets every standard stream that began as a terminal, and
 * aborts with a core dump if that terminal has hung up. It skips a stream that is closed.
 */
export function hangUpGuard(): () => void {
  const terminals = [0, 1, 2].filter((descriptor) => isatty(descriptor));

  function closeDeadTerminals(): void {
    for (const descriptor of terminals.filter((candidate) => !isatty(candidate))) {
      try {
        closeSync(descriptor);
      } catch {
        // The program has closed it already.
      }
    }
  }

  return () => void process.off('exit', closeDeadTerminals).on('exit', closeDeadTerminals);
}
