import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Finds addresses in the lockfile, which would tie everyone's install to the registry that wrote it. */
export function checkLockfile(root: string): string[] {
  const lines = readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8').split('\n');
  return lines.flatMap((line, index) =>
    namesAnAddress(line) ? [`pnpm-lock.yaml:${index + 1}: holds a download address.`] : [],
  );
}

function namesAnAddress(line: string): boolean {
  // A deprecation notice is its author's prose, and may link to anything.
  return !/^\s*deprecated:/.test(line) && /\btarball:|:\/\//.test(line);
}
