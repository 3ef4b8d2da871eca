import { clearStatus } from '../status-line.js';

/**
 * Writes to standard output, and resolves once the system has taken the text. The result is false if the output is gone:
 * `main.ts` reports why, unless it is only a closed pipe.
 */
export function writeOutput(text: string | Uint8Array): Promise<boolean> {
  if (text.length === 0) return Promise.resolve(true);
  clearStatus();
  return new Promise((resolve) => process.stdout.write(text, (error) => resolve(!error)));
}
