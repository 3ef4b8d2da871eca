// To run more cases: RXFID_TAG_CASES=10000 pnpm test test/tags/crowd. RXFID_TAG_SEED gives other ones.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { crowdedCase } from './crowd-cases.fixture.js';
import { runCrowdedCase } from './crowd.fixture.js';

const CASES = Number(process.env.RXFID_TAG_CASES ?? 150);
const SEED = Number(process.env.RXFID_TAG_SEED ?? 5);

test(
  'in a crowd, a call changes no bystander, is verified only when done, and leaves nothing armed',
  { timeout: 60_000 + CASES * 1000 },
  async () => {
    const statuses = {};
    const property = fc.asyncProperty(crowdedCase, async (given) => {
      const status = await runCrowdedCase(given);
      statuses[status] = (statuses[status] ?? 0) + 1;
    });
    await fc.assert(property, { seed: SEED, numRuns: CASES, endOnFailure: true });

    if (process.env.RXFID_TAG_CASES) console.log(JSON.stringify(statuses));
    // Refusing everything would be safe too.
    expect(statuses.verified).toBeGreaterThan(CASES / 4);
  },
);
