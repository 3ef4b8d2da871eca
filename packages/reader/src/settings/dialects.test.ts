import { expect, it } from 'vitest';
import { onBench } from '../bench.fixture.js';

it.each([
  ['hex', 16],
  ['decimal', 10],
])('reads a loop count of "10" in %s as %i, and leaves it so', (loopCountRadix, loops) =>
  onBench({ quirks: { loopCountRadix }, before: (sim) => sim.run('II10') }, async ({ reader, sim }) => {
    expect(await reader.get('innerLoops')).toBe(loops);
    expect(sim.settings.innerLoops).toBe(loops);
  }),
);
