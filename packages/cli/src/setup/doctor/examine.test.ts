import { createSimulator, createVirtualTime, eachQuirk, QUIRKS } from '@rxfid/simulator';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { examine } from './examine.js';
import { NEVER_TRIED } from './finding.js';
import { toReport } from './report.js';

const TAGS = [
  { epc: '3074257BF7194E4000001A85', user: '11112222' },
  { epc: '3074257BF7194E4000001A86', accessPassword: '5EC2E700', killPassword: '00000280' },
  { epc: 'BAD100000000000000000000' },
];
const UNUSUAL = ['IQ2', 'IS2', 'II12', 'AG4', 'AH2', 'RA11', 'P112', 'RMM2', 'RP1', 'RPE', 'XR1131100'];
const HIDING = ['IT1', 'M010011020FFFF', 'KA5EC2E700'];

/** Examines a simulated reader. `atCommand` is told of each command as it is sent. */
async function visit({ quirks, before = [], tags = TAGS, atCommand, prepare }) {
  const time = createVirtualTime();
  const sim = createSimulator({ scene: { tags }, quirks, paced: true, scheduler: time });
  sim.run(...before);
  prepare?.(sim);
  const state = () => ({
    settings: sim.settings,
    macro: sim.macro,
    tags: sim.tags.map(({ memory, locks, killed }) => ({ memory, locks, killed })),
  });
  const initial = state();
  const stop = new AbortController();
  const exchange = [];
  let sent = 0;
  const write = (entry) => {
    if (entry.type !== 'note') exchange.push(Buffer.from(entry.bytes).toString('latin1'));
    if (entry.type === 'sent') atCommand?.(++sent, { stop, sim });
  };
  const examination = await time.run(
    examine(sim, { scheduler: time, signal: stop.signal, record: { write } }),
  );
  return {
    ...toReport(examination),
    ...examination,
    sim,
    initial,
    final: state(),
    exchange: exchange.join(''),
  };
}

function expectTruthAndNoTrace({ sim, quirks, undetermined, unrestored, initial, final }) {
  expect(sim.quirks).toMatchObject(quirks);
  expect([...Object.keys(quirks), ...Object.keys(undetermined)].sort()).toEqual(Object.keys(QUIRKS).sort());
  expect(Object.values(undetermined).filter((reason) => /^$|failed/.test(reason))).toEqual([]);
  expect(final).toEqual(initial);
  expect(unrestored).toEqual([]);
  expect(sim.radioOn).toBe(false);
}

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
    return fc.assert(fc.asyncProperty(anyQuirks, leftBehind, check), { seed: 3, numRuns: 60 });
  });
});

describe('when it cannot finish', () => {
  it('puts everything back, whenever it is stopped', async () => {
    const before = [...UNUSUAL, ...HIDING];
    const { sim } = await visit({ before });
    for (let at = 3; at < sim.commands.length; at += 2) {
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
    const atCommand = (_, { sim }) => sim.commands.at(-1) === 'ZZ' && sim.faults.inject('\x01\r\n');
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

describe('warnings', () => {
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
