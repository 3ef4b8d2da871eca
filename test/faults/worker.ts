// One process's share of the seeds: `worker.ts <first> <end> <stride>`. It reports to main.ts as it goes.
import { runScenario } from './scenario.js';
import type { Level } from './world.js';

export interface Report {
  readonly passed: Level[];
  readonly failed: { readonly seed: number; readonly story: string }[];
  readonly cpuMs: number;
}

const SEEDS_PER_REPORT = 100;

// Most errors here are expected, and a failure is told by its story, so no stack is worth its cost.
Error.stackTraceLimit = 0;

const [first = 1, end = 1, stride = 1] = process.argv.slice(2).map(Number);
for (let seed = first; seed < end;) {
  const startedAt = process.cpuUsage();
  const passed: Report['passed'] = [];
  const failed: Report['failed'] = [];
  for (let count = 0; count < SEEDS_PER_REPORT && seed < end; count++, seed += stride) {
    try {
      passed.push(await runScenario(seed));
    } catch (error) {
      failed.push({ seed, story: (error as Error).message });
    }
  }
  const { user, system } = process.cpuUsage(startedAt);
  const report: Report = { passed, failed, cpuMs: (user + system) / 1000 };
  await new Promise((resolve) => process.send?.(report, resolve));
}
