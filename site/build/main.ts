// Builds site/dist: the documentation, and the playground inside it. The packages must have been compiled.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSite } from './site.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const outDir = join(root, 'site', 'dist');
const problems = await buildSite(root, outDir);

for (const problem of problems) console.error(problem);
if (problems.length > 0) {
  console.error(`\nThe site is not fit to publish. Problems: ${problems.length}.`);
  process.exitCode = 1;
} else {
  console.log('The site is in site/dist. Serve that folder over HTTP to use the playground.');
}
