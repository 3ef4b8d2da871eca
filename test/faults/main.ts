// Runs seeded fault scenarios: `pnpm test:faults [count] [first seed]`. One that fails prints its seed and its story.
import { runScenario } from './scenario.js';

const [count = 100_000, first = 1] = process.argv.slice(2).map(Number);
if (!Number.isInteger(count) || !Number.isInteger(first) || count < 1) {
  console.error('Give a number of scenarios, and optionally the first seed.');
  process.exit(2);
}

const passed = new Map<string, number>();
let failed = 0;
for (let seed = first; seed < first + count; seed++) {
  try {
    const level = await runScenario(seed);
    passed.set(level, (passed.get(level) ?? 0) + 1);
  } catch (error) {
    failed++;
    console.error(`${(error as Error).message}\nTo run it alone: pnpm test:faults 1 ${seed}\n`);
  }
  if ((seed - first + 1) % 10_000 === 0) console.error(`${seed - first + 1} of ${count}`);
}

console.log(
  `By level of faults: ${[...passed].map(([level, scenarios]) => `${level} ${scenarios}`).join(', ')}`,
);
console.log(`${count - failed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
