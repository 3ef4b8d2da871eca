import { spawnSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import { fileURLToPath } from 'node:url';

/** Runs the benchmarks of a folder that the command line names, or all of them, and fails if any misses a goal. */
export function runCases(folder: URL, cases: readonly string[]): void {
  const named = process.argv.slice(2);
  const unknown = named.find((name) => !cases.includes(name));
  if (unknown !== undefined) {
    console.error(`There is no case "${unknown}". The cases are ${cases.join(', ')}.`);
    process.exit(2);
  }

  const memoryGib = Math.round(totalmem() / 2 ** 30);
  console.log(
    `Node ${process.version}, ${process.platform}, ${cpus().length} x ${cpus()[0]?.model}, ${memoryGib} GiB\n`,
  );

  // Each case has a process to itself, so that none inherits another's heap or compiled code.
  for (const name of named.length > 0 ? named : cases) {
    const file = fileURLToPath(new URL(`${name}.bench.ts`, folder));
    const { status } = spawnSync(process.execPath, ['--expose-gc', ...process.execArgv, file], {
      stdio: 'inherit',
    });
    if (status !== 0) process.exitCode = 1;
  }
}
