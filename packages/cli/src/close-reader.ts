import type { Reader } from '@rxfid/reader';
import { tell } from './print.js';
import { whileWaiting } from './status-line.js';

type Say = (message: string) => void;

const UNRESTORED =
  'rxfid: The reader could not be put back as it was. Power it off and on before other software uses it.';

const warned = new WeakSet<Reader>();

/** Closes a reader, and warns if it is left with a command's settings. */
export async function closeReader(reader: Reader, say?: Say): Promise<void> {
  const watching = reader.link.subscribe((link) => {
    if (link.state === 'closed' && link.unrestored) warnUnrestored(reader, say);
  });
  await whileWaiting('Waiting for the reader to stop', reader.close());
  watching.unsubscribe();
}

/** Several steps of one clean-up may fail, and the user is told once. */
export function warnUnrestored(reader: Reader, say: Say = tell): void {
  if (!warned.has(reader)) say(UNRESTORED);
  warned.add(reader);
}
