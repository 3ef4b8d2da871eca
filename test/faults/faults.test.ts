import { createSimulator } from '@rxfid/simulator';
import { expect, it } from 'vitest';
import { runScenario } from './scenario.js';
import { LEFTOVERS, LEVELS } from './world.js';

const BATCH = 100;

it("the reader recovers when a reset's output has passed for a kill descriptor", async () => {
  expect([await runScenario(30_989), await runScenario(101_095)]).toEqual(['link', 'link']);
});

it.each([0, 1, 2, 3, 4, 5])('the seven promises hold in batch %i of the seeded scenarios', async (batch) => {
  const levels = new Set();
  for (let seed = batch * BATCH + 1; seed <= (batch + 1) * BATCH; seed++) levels.add(await runScenario(seed));
  expect(levels).toEqual(new Set(LEVELS));
});

it.each(LEFTOVERS)('the leftover %s takes effect', (command) => {
  const simulator = createSimulator();
  const before = simulator.settings;
  simulator.run(command);
  expect(simulator.settings).not.toEqual(before);
});
