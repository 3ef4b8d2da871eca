import { createSimulator } from '@rxfid/simulator';
import { expect, it } from 'vitest';
import { runScenario } from './scenario.js';
import { LEFTOVERS, LEVELS } from './world.js';

const BATCH = 100;

it.each([
  ["a reset's output passes for a kill descriptor", 30_989],
  ['every try of a call meets a reset of its own', 150_985],
  ['a run ends just as a call asks for Q', 32_768],
  ["a reset's output passes for the Q that a run puts back", 224_259],
  ['the link is lost in the middle of a damaged line', 215_858],
])('the promises hold when %s', async (_when, seed) => {
  expect(LEVELS).toContain(await runScenario(seed));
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
