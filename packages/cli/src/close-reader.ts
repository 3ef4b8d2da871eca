import type { Reader } from '@rxfid/reader';

type Say = (message: string) => void;

const UNRESTORED =
  'rxfid: The reader could not be put back as it was. Power it off and on before other software uses it.';

const warned = new WeakSet<Reader>();

/** Closes a reader, and warns if it is left with a command's settings. */
export async function closeReader(reader: Reader, say?: Say): Promise<void> {
  const watching = reader.link.subscribe((link) => {
    if (link.state === 'closed' && link.unrestored) warnUnrestored(reader, say);
  });
  await reader.close();
  watching.unsubscribe();
}

/** Several steps of one clean-up may fail, and the user is told once. */
export function warnUnrestored(reader: Reader, say: Say = toStderr): void {
  if (!warned.has(reader)) say(UNRESTORED);
  warned.add(reader);
}

function toStderr(message: string): void {
  process.stderr.write(`${message}\n`);
}
