import { formatProfile, parseProfile } from '@rxfid/codec';
import { eachQuirk } from '@rxfid/simulator';
import { describe, expect, it } from 'vitest';
import { onBench } from '../../packages/reader/src/bench.fixture.js';

const TUNED =
  'IQ5 IS2 IT1 IP120 IX1 IW2 IO12 II10 IL1 RA12 P112 AA1 AM1 AG3 AH6 FL2 FH7 FB2 FS1 RMM3 RPE RP2'.split(' ');
const MASKS = ['M010011020BBAA', 'M210230C8148ABC0'];

const snapshotOf = (quirks, commands) =>
  onBench({ quirks, before: (sim) => sim.run(...commands) }, async ({ reader, sim }) => {
    const settings = sim.settings;
    const file = formatProfile(await reader.snapshot());
    expect(sim.settings).toEqual(settings);
    return { file, settings };
  });

function expectCopied(quirks, { file, settings }) {
  return onBench({ quirks, before: (sim) => sim.run('M310011020FFFF', 'IQ1') }, async ({ reader, sim }) => {
    await reader.persist(parseProfile(file).right);
    expect(sim.settings).toEqual(settings);
    await reader.reset();
    expect(sim.settings).toEqual(settings);
  });
}

describe('a profile makes another reader equal, and survives a reset', () => {
  const reportsEverything = (quirks) => !quirks.bareQuery && !quirks.antennaQueries;

  it.each([{}, ...eachQuirk()].filter(reportsEverything))('from and to %j', async (quirks) => {
    await expectCopied({}, await snapshotOf(quirks, [...TUNED, ...MASKS, 'RM510102']));
    await expectCopied(quirks, await snapshotOf({}, [...TUNED, ...MASKS]));
  });

  it.each(['RM1', 'RM4101', 'RM50110'])('with the multiplexer set by %s', async (command) =>
    expectCopied({}, await snapshotOf({}, [command])),
  );

  it('where mode 0 takes the antennas in turn', async () => {
    const quirks = { muxMode0: 'sequences' };
    await expectCopied(quirks, await snapshotOf(quirks, ['RM0']));
  });

  it('with four active masks, some on the SL flag', async () => {
    const quirks = { maskTargetEcho: 'as-sent' };
    const masks = ['M011010820AA', 'M110110820BB', 'M211110820CC', 'M310110820DD'];
    await expectCopied(quirks, await snapshotOf(quirks, masks));
  });
});

describe('a snapshot', () => {
  it('holds no password and no descriptor', async () => {
    const secrets = ['KA5EC2E700', 'KK15EC2E700', 'KL1A0280', 'XW0102025EC2E700', 'M1100020205EC2E700'];
    const { file } = await snapshotOf({}, secrets);
    expect(file).not.toMatch(/5EC2E700|descriptor|password/i);
    expect(parseProfile(file).right).toMatchObject({ q: 3 });
  });

  it('leaves out a value that no profile could hold', async () => {
    const profile = parseProfile((await snapshotOf({}, ['RM51111F', 'IQ5'])).file).right;
    expect(profile.q).toBe(5);
    expect(profile).not.toHaveProperty('multiplexer');
  });
});

it('stores the whole macro on a reader that is slow to erase it and loses what comes meanwhile', () =>
  onBench({ quirks: { busyInput: 'dropped' } }, async ({ reader, sim }) => {
    sim.faults.answerLate(600);
    await reader.writeMacro(['IQ5', 'RA12', 'P222']);
    expect(sim.macro).toEqual(['IQ5', 'RA12', 'P222']);
  }));

it('gives what the macro prints to a raw NMP', () =>
  onBench({ quirks: { macroReplies: 'printed' } }, async ({ reader }) => {
    await reader.writeMacro(['IQ5']);
    expect(await reader.send('NMP')).toEqual(['Q=5']);
  }));
