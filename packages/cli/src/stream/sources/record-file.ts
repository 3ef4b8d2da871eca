import type { CaptureRecord, CaptureSink } from '@rxfid/transport';
import { captureFile } from '@rxfid/transport/node';
import { statSync } from 'node:fs';
import { createInterface } from 'node:readline/promises';
import { isatty } from 'node:tty';
import { plainText } from '../../plain-text.js';

/** Whether the capture may replace what is at `path`. A terminal is asked. Throws if it is there and must stay. */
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

/** A capture file that is not touched until the inventory starts, so that a wrong port costs no earlier capture. */
export function deferredCaptureFile(path: string, overwrite: boolean): CaptureSink {
  let file: CaptureSink | undefined;
  const handshake: CaptureRecord[] = [];
  return {
    write(record) {
      if (file) return file.write(record);
      handshake.push(record);
      if (record.type !== 'note' || record.note.kind !== 'run') return;
      file = captureFile(path, { overwrite });
      for (const held of handshake.splice(0)) file.write(held);
    },
    close: () => file?.close?.(),
  };
}
