// The root's `prepare` script. An install from git runs it in a clone where nothing links the packages to each other,
// and needs them built as one. Every install of the workspace runs it too, and needs nothing.
import { existsSync } from 'node:fs';
import { URL } from 'node:url';

const isWorkspace = existsSync(new URL('../node_modules/@rxfid/codec', import.meta.url));

if (!isWorkspace) {
  const { tsImport } = await import('tsx/esm/api');
  await tsImport('./build.ts', import.meta.url);
}
