/**
 * Writes to standard output, and resolves once the system has taken the text. The result is false if the output is gone:
 * `main.ts` reports why, unless it is only a closed pipe.
 */
export function print(text: string): Promise<boolean> {
  if (text === '') return Promise.resolve(true);
  return new Promise((resolve) => process.stdout.write(text, (error) => resolve(!error)));
}
