import { readExpectedList } from '@rxfid/files';
import { fileChunks } from '@rxfid/files/node';
import type { Expected } from '@rxfid/operators';
import { tell } from './print.js';

/** The list that `--expect` names. `-` is standard input. */
export async function loadExpected(path: string): Promise<Expected[]> {
  const [source, name] = path === '-' ? [process.stdin, 'Standard input'] : [fileChunks(path), path];
  const { epcs, products, warnings } = await readExpectedList(source, { name });
  warnings.forEach(tell);
  return [...epcs, ...products];
}
