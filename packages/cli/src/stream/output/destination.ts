import { open, type FileHandle } from 'node:fs/promises';
import { extname } from 'node:path';
import { UsageError } from '../../failure.js';
import { mayOverwrite } from '../../may-overwrite.js';
import type { Format, StreamFlags } from '../flags/stream-flags.js';
import { writeOutput } from '../stdout.js';
import type { Output } from './printer.js';

const FORMAT_BY_EXTENSION: Readonly<Record<string, Format>> = { '.csv': 'csv', '.xlsx': 'xlsx' };

/** Standard output, or the file of `--output`. */
export interface Destination {
  readonly name: string;
  /** Creates the file. It is called once the source is open, so that a wrong port costs no earlier file. */
  open(): Promise<void>;
  /** Gives false if whoever was reading has gone. */
  write(output: Output): Promise<boolean>;
  close(): Promise<void>;
}

export function formatFor({ format, output }: StreamFlags): Format {
  if (output !== undefined) return format ?? FORMAT_BY_EXTENSION[extname(output).toLowerCase()] ?? 'ndjson';
  if (format === 'xlsx' && process.stdout.isTTY) {
    throw new UsageError('--format xlsx is not for a terminal. Add --output tags.xlsx.');
  }
  return format ?? (process.stdout.isTTY && process.env.TERM !== 'dumb' ? 'table' : 'ndjson');
}

export async function destinationFor({ output: path, overwrite }: StreamFlags): Promise<Destination> {
  const nothing = (): Promise<void> => Promise.resolve();
  if (path === undefined)
    return { name: 'standard output', open: nothing, write: writeOutput, close: nothing };

  await mayOverwrite(path, overwrite === true);
  let file: FileHandle | undefined;
  const fail = (cause: Error): never => {
    throw new Error(`Cannot write ${path}: ${cause.message}`, { cause });
  };
  return {
    name: path,
    open: async () => void (file = await open(path, 'w').catch(fail)),
    write: async (output) => {
      if (output.length > 0) await file?.appendFile(output).catch(fail);
      return true;
    },
    close: async () => file?.close().catch(fail),
  };
}
