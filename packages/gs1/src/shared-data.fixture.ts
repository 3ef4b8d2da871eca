import { existsSync, readFileSync } from 'node:fs';

const folder = new URL('../../../../shared/data/', import.meta.url);

/** GS1's published test data is kept beside the repository. Tests that need it are skipped without it. */
export const hasSharedData = existsSync(folder);

export function readSharedData(name: string) {
  return readFileSync(new URL(name, folder), 'utf8');
}
