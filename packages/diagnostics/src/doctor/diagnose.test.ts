import { connect } from '@rxfid/reader';
import { createSimulator, createVirtualTime } from '@rxfid/simulator';
import { describe, expect, it } from 'vitest';
import { expectTruthAndNoTrace, HIDING, TAGS, UNUSUAL, visit } from './visit.fixture.js';

describe('when it cannot finish', () => {
  it('puts everything back, whenever it is stopped', async () => {
    const before = [...UNUSUAL, ...HIDING];
    const { sim } = await visit({ before });
    for (let at = 3; at < sim.commands.length; at += 5) {
      const atCommand = (count, { stop }) => count === at && queueMicrotask(() => stop.abort());
      const result = await visit({ before, atCommand });
      expectTruthAndNoTrace(result);
    }
  });

  it('says what it could not put back when the link goes', async () => {
    const atCommand = (_, { sim }) =>
      sim.commands.at(-1) === 'IIA' && queueMicrotask(() => sim.faults.hangUp());
    const { cutShort, unrestored, undetermined } = await visit({ atCommand });
    expect(cutShort).toBe('link-lost');
    expect(unrestored).toEqual(['innerLoops']);
    expect(undetermined.clock).toBe('the link was lost');
  });

  it('goes on past a reply that is damaged, and claims nothing from it', async () => {
    const atCommand = (_, { sim, text }) => text === 'V\r' && sim.faults.inject('\x01\r\n');
    const { undetermined, quirks, sim, initial, final } = await visit({ atCommand });
    expect(Object.values(undetermined)).toContainEqual(expect.stringMatching(/^the check failed: .*damaged/));
    expect(quirks.stopLine).toBe('epccount');
    expect(sim.quirks).toMatchObject(quirks);
    expect(final).toEqual(initial);
  });

  it('says so when there is no tag to try', async () => {
    const result = await visit({ tags: [] });
    expectTruthAndNoTrace(result);
    expect(result.undetermined).toMatchObject({ clock: 'no tag answered', t6Fields: 'no tag answered' });
    expect(result.quirks).toMatchObject({ emptyRound: 'notag', stopLine: 'epccount' });
  });
});

it.each(['RP[ED]', 'P(R|\\d+)', 'II.+', 'AH.', 'RMM.', 'RM0', 'M3.+', 'I[DQT].*', 'K[LK]0.*', 'IQ.', 'IT.'])(
  'claims no failed restore of %s, which the reader never took',
  async (pattern) => {
    for (const quirks of [{}, { antennaQueries: 'missing' }]) {
      const result = await visit({ quirks, refusing: new RegExp(`^(${pattern})$`) });
      expect(result.final).toEqual(result.initial);
      expect(result.unrestored).toEqual([]);
    }
  },
);

it.each([
  ['as-sent', 'target-b'],
  ['always-sl', 'sl-flag'],
])('says how one tag is selected when masks act %s', async (maskTarget, tagSelection) => {
  expect(await visit({ quirks: { maskTarget } })).toMatchObject({ tagSelection });

  const scheduler = createVirtualTime();
  const reader = await scheduler.run(
    connect(createSimulator({ quirks: { maskTarget }, scheduler }), { scheduler }),
  );
  expect(await scheduler.run(reader.checkSelection())).toMatchObject({ method: tagSelection });
});

it('does not take tags that fade for the capture effect', async () => {
  const tags = TAGS.slice(0, 2).map((tag) => ({ ...tag, missRate: 0.4 }));
  expect((await visit({ tags })).quirks.slotCollision).not.toBe('capture');
});

describe('warnings', () => {
  it('says when the Q of the reader hides a crowd, and still checks the tag lines', async () => {
    const tags = Array.from({ length: 100 }, (_, n) => ({ epc: `30${String(n).padStart(22, '0')}` }));
    const result = await visit({ tags });
    expect(result.warnings).toEqual([expect.stringMatching(/100 tags .* Q of 3 .* IQ8/)]);
    expect(result.quirks.clock).toBe('16-bit');
    expectTruthAndNoTrace(result);
    expect((await visit({ tags, before: ['IQ8'] })).warnings).toEqual([]);
  });

  it('has none for a reader as it starts', async () => {
    expect((await visit({})).warnings).toEqual([]);
  });

  it.each([
    ['IT1', /target is B/],
    [
      'M010011020FFFF',
      /Mask 0 may hide tags: "only" for tags with FFFF \(16 bits\) at bit 32 of the epc bank/,
    ],
    ['M110410000', /Mask 1 may hide tags: "all-but" for every tag/],
    ['M000010000', /No mask is active/],
    ['IL3', /select type is 3/],
    ['IW0', /select loop count is 0/],
    ['II0', /inner loop count is 0/],
    ['IP5000', /pauses 5000 ms/],
    ['RA3', /attenuation is 3/],
    ['KA5EC2E700', /access password is set/],
  ])('after %s', async (command, warning) => {
    const result = await visit({ before: [command] });
    expect(result.warnings).toEqual([expect.stringMatching(warning)]);
    expectTruthAndNoTrace(result);
  });

  it('switches off what is armed, says so, and changes no tag', async () => {
    const before = ['XW213100DEAD', 'KA5EC2E700', 'KL1A0280', 'KK100000280'];
    const { warnings, sim, initial, final } = await visit({ before });
    expect(warnings[0]).toMatch(/armed.*write descriptor 2, the lock descriptor and the kill descriptor/);
    expect(warnings[1]).toMatch(/Switched off/);
    expect(sim.armed).toEqual([]);
    expect(final.tags).toEqual(initial.tags);
    expect(final.settings.kill).toEqual({ active: false, data: '00000280' });
  });
});

it('keeps passwords out of the exchange and the report', async () => {
  const before = ['KA5EC2E700', 'KK0C0FFEE42', 'XR010400', 'XW000202FACEFEED', 'M100002020FACEFEED'];
  const { exchange, sim: _, initial, final, ...report } = await visit({ before });
  expect(exchange).toMatch(/XRD0=\*+/);
  expect(exchange + JSON.stringify(report)).not.toMatch(/5EC2E700|C0FFEE42|FACEFEED/);
  expect(final).toEqual(initial);
});
