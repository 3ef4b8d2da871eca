// Runs seeded fault scenarios: `pnpm test:faults [count] [first seed] [processes]`. One that fails prints its seed and its story.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import type { Report } from './worker.js';

const [count = 250_000, first = 1, processes = availableParallelism()] = process.argv.slice(2).map(Number);
if (![count, first, processes].every(Number.isInteger) || count < 1 || processes < 1) {
  console.error('Give a number of scenarios, and optionally the first seed and the number of processes.');
  process.exit(2);
}

const passed = new Map<string, number>();
let done = 0;
let failed = 0;
let cpuMs = 0;

function take(report: Report): void {
  for (const level of report.passed) passed.set(level, (passed.get(level) ?? 0) + 1);
  for (const { seed, story } of report.failed)
    console.error(`${story}\nTo run it alone: pnpm test:faults 1 ${seed}\n`);
  const before = done;
  done += report.passed.length + report.failed.length;
  failed += report.failed.length;
  cpuMs += report.cpuMs;
  if (Math.floor(done / 10_000) > Math.floor(before / 10_000)) console.error(`${done} of ${count}`);
}

// Scenarios make much short-lived garbage, which a larger young generation collects less often.
const execArgv = [...process.execArgv, '--min-semi-space-size=32', '--max-semi-space-size=32'];
const stride = Math.min(processes, count);
const workers = Array.from({ length: stride }, (_, index) => {
  const seeds = [first + index, first + count, stride].map(String);
  return fork(new URL('worker.ts', import.meta.url), seeds, { execArgv }).on('message', take);
});
await Promise.all(workers.map((worker) => once(worker, 'close')));

console.log(
  `By level of faults: ${[...passed].map(([level, scenarios]) => `${level} ${scenarios}`).join(', ')}`,
);
console.log(`${done - failed} passed, ${failed} failed, at ${(cpuMs / done).toFixed(1)} ms of CPU each`);
if (done < count) console.error(`${count - done} did not run, because a process crashed.`);
process.exitCode = failed === 0 && done === count ? 0 : 1;
