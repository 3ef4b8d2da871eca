import { statSync } from 'node:fs';
import { createInterface } from 'node:readline/promises';
import { isatty } from 'node:tty';
import { plainText } from './plain-text.js';

/** Whether a new file may replace what is at `path`. A terminal is asked. Throws if it is there and must stay. */
export async function mayOverwrite(path: string, isAllowed: boolean): Promise<boolean> {
  if (isAllowed || !isFile(path)) return isAllowed;
  if (isatty(0) && isatty(2) && (await confirm(`${plainText(path)} exists. Overwrite it? [y/N] `)))
    return true;
  throw new Error(`${path} already exists, and was left alone. Choose another name, or add --overwrite.`);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    // Opening it will say what is wrong.
    return false;
  }
}

async function confirm(question: string): Promise<boolean> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const closed = new Promise<string>((resolve) => terminal.on('close', () => resolve('')));
  const answer = await Promise.race([terminal.question(question).catch(() => ''), closed]);
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
}
