// Measures each speed goal beside its baseline. Name cases to run only those: `pnpm bench decode dedupe`.
import { spawnSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import { fileURLToPath } from 'node:url';

const CASES = ['decode', 'dedupe', 'presence', 'log', 'readers', 'stop', 'startup', 'bundle'];

const named = process.argv.slice(2);
const unknown = named.find((name) => !CASES.includes(name));
if (unknown !== undefined) {
  console.error(`There is no case "${unknown}". The cases are ${CASES.join(', ')}.`);
  process.exit(2);
}

const memoryGib = Math.round(totalmem() / 2 ** 30);
console.log(
  `Node ${process.version}, ${process.platform}, ${cpus().length} x ${cpus()[0]?.model}, ${memoryGib} GiB\n`,
);

// Each case has a process to itself, so that none inherits another's heap or compiled code.
for (const name of named.length > 0 ? named : CASES) {
  const file = fileURLToPath(new URL(`speed/${name}.bench.ts`, import.meta.url));
  const { status } = spawnSync(process.execPath, ['--expose-gc', ...process.execArgv, file], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
