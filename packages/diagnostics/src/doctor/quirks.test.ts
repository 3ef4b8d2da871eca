import { eachQuirk, QUIRKS } from '@rxfid/simulator';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NEVER_TRIED } from './finding.js';
import { expectTruthAndNoTrace, HIDING, UNUSUAL, visit } from './visit.fixture.js';

describe('under each switch', () => {
  it.each([{}, ...eachQuirk()].map((quirks) => [JSON.stringify(quirks), quirks]))('%s', async (_, quirks) => {
    const result = await visit({ quirks, before: UNUSUAL });
    expectTruthAndNoTrace(result);

    const [name] = Object.keys(quirks);
    const isTellable = name !== undefined && !(name in NEVER_TRIED) && quirks.countWrap !== '16-bit';
    if (isTellable) expect(result.quirks).toMatchObject(quirks);
  });

  it('tells every default that can be tried, but for a count that does not wrap', async () => {
    const { undetermined } = await visit({});
    expect(Object.keys(undetermined).sort()).toEqual([...Object.keys(NEVER_TRIED), 'countWrap'].sort());
  });

  it('is never wrong under several at once, whatever was left behind', () => {
    const anyQuirks = fc.record(
      Object.fromEntries(Object.entries(QUIRKS).map(([name, values]) => [name, fc.constantFrom(...values)])),
    );
    const leftBehind = fc.subarray([
      ...UNUSUAL,
      ...HIDING,
      'RM51010',
      'IL3',
      'IW0',
      'M31001080A0AB',
      'KL0A0280',
    ]);
    const check = async (quirks, before) => {
      // A reader that neither reports RPE nor shows any effect of it gives no way to tell that it was on.
      fc.pre(
        !(quirks.antennaQueries === 'missing' && quirks.antennaSuffix === 'none' && before.includes('RPE')),
      );
      expectTruthAndNoTrace(await visit({ quirks, before }));
    };
    return fc.assert(fc.asyncProperty(anyQuirks, leftBehind, check), { seed: 3, numRuns: 40 });
  });
});
