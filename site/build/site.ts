import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { checkLinks } from './check-links.js';
import { buildDocs } from './docs.js';

/** Builds the site of the repository at `root`, and gives what is wrong with it. */
export async function buildSite(root: string, outDir: string): Promise<string[]> {
  const problems = await buildDocs(root, outDir);
  await build({
    configFile: fileURLToPath(new URL('../vite.config.ts', import.meta.url)),
    logLevel: 'warn',
    build: { outDir: join(outDir, 'playground') },
  });
  return [...problems, ...checkLinks(outDir)];
}
