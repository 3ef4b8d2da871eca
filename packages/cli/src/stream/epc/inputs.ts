import type { FileSource } from '@rxfid/files';
import { isatty } from 'node:tty';
import { tell } from '../../print.js';

/** One EPC or identifier to convert. */
export interface Input {
  readonly text: string;
  /** Its row of a list. An argument has none. */
  readonly row?: number;
  /** Why the row holds nothing that can be trusted. */
  readonly problem?: string;
}

/** The arguments and then the file, in batches. With neither, it is the list on standard input. */
export async function* inputsOf(args: readonly string[], file: string | undefined): AsyncGenerator<Input[]> {
  for (const arg of args.length === 0 && file === undefined && !isatty(0) ? ['-'] : args) {
    if (arg === '-') yield* standardInput();
    // Hex that was pasted along with the next column must not become one long EPC.
    else if (/^[\s0-9A-F]*\S\s+\d+\s*$|[\t\r\n]/i.test(arg.trim())) yield* pasted(arg);
    else yield [{ text: arg.trim() }];
  }
  if (file !== undefined) yield* listed((await import('@rxfid/files/node')).fileChunks(file), file);
}

function standardInput(): AsyncGenerator<Input[]> {
  const stop = (): never => process.exit();
  process.on('SIGINT', stop).on('SIGTERM', stop);
  return listed(process.stdin, 'Standard input');
}

async function* pasted(text: string): AsyncGenerator<Input[]> {
  for await (const inputs of listed(text, 'The argument'))
    yield inputs.map(({ text, problem }) => ({ text, problem }));
}

/** The reader of tables is loaded only here, so that converting one argument starts quickly. */
async function* listed(source: FileSource, name: string): AsyncGenerator<Input[]> {
  const { readIdentifiers } = await import('@rxfid/files');
  yield* readIdentifiers(source, { name, onWarning: tell });
}
