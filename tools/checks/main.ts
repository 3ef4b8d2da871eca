// Runs the checks of the repository that are named as arguments, or all of them. The packages must be built.
import { ROOT } from '../workspace.js';
import { checkApi } from './api.js';
import { checkBrowserBundles } from './browser.js';
import { checkCycles } from './cycles.js';
import { checkDependencies } from './dependencies.js';
import { checkImports } from './imports.js';
import { checkLockfile } from './lockfile.js';
import { checkSinglePackage } from './single-package.js';
import { checkSnippets } from './snippets.js';

const checks = new Map<string, (root: string) => string[] | Promise<string[]>>([
  ['imports', checkImports],
  ['cycles', checkCycles],
  ['dependencies', checkDependencies],
  ['single-package', checkSinglePackage],
  ['lockfile', checkLockfile],
  ['browser', checkBrowserBundles],
  ['snippets', checkSnippets],
  ['api', checkApi],
]);

const named = process.argv.slice(2);

for (const name of named.length > 0 ? named : checks.keys()) {
  const check = checks.get(name);
  const faults = check ? await check(ROOT) : [`The checks are: ${[...checks.keys()].join(', ')}.`];
  console.log(`${faults.length === 0 ? 'ok    ' : 'FAILED'} ${name}`);
  for (const fault of faults) console.log(fault.replace(/^/gm, '       '));
  if (faults.length > 0) process.exitCode = 1;
}
