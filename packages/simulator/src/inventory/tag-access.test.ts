import { describe, expect, it } from 'vitest';
import { EPC, OTHER_EPC, results, seen, withTags } from '../host.fixture.js';
import type { SceneTag, SimulatorOptions } from '../index.js';

const PASSWORD = '22222222';
const FAILURE = 'XRD0=RESPONSE FAILURE';
const WRITE_USER = 'XW013400AAAABBBBCCCCDDDD';

function oneTag(details: Partial<SceneTag> = {}, options: SimulatorOptions = {}) {
  const simulator = withTags([{ epc: EPC, userWords: 4, ...details }], options);
  return { simulator, tag: simulator.tags[0]! };
}

describe('reading', () => {
  it('finds the CRC and the PC before the EPC', () => {
    const { simulator } = oneTag({ epc: 'e2001ac1909f6580000eed95' });
    expect(results(simulator, 'XR011300')).toEqual(['XRD0=5F7D3000E200']);
  });

  it('reaches past word 127, but not past the end', () => {
    const { simulator } = oneTag({ user: `${'0000'.repeat(128)}BEEF`, userWords: 129 });
    expect(results(simulator, 'XR01318100', 'XR11328100')).toEqual(['XRD0=BEEF', 'XRD1=TAG ERRORCODE 03']);
  });
});

describe('writing', () => {
  it('hits every tag that answers', () => {
    const simulator = withTags([{ epc: EPC }, { epc: OTHER_EPC }]);
    simulator.run('XW011102FFFF', 'T5A');
    expect(simulator.tags.map(({ epc }) => epc.slice(0, 8))).toEqual(['FFFF257B', 'FFFF3411']);
  });

  it('keeps the CRC right', () => {
    const { simulator, tag } = oneTag();
    simulator.run('XW011602E2001AC1909F6580000EED95', 'T51');
    expect(tag.memory.epc).toMatch(/^5F7D3000E200/);
  });

  it("updates the PC's length when asked, and keeps its other bits", () => {
    const { simulator, tag } = oneTag({ pc: '31A1' });
    simulator.run('XW03120212345678', 'T51');
    expect([tag.pc, tag.epc]).toEqual(['11A1', '12345678']);
  });

  it('refuses a PC that is longer than the chip', () => {
    expect(results(oneTag({ epcWords: 6 }).simulator, 'XW0111013800')).toEqual(['XRD0=TAG ERRORCODE 03']);
  });

  it('counts up after each success', () => {
    const { simulator, tag } = oneTag();
    simulator.run('XW0932000000FFFF', 'T52');
    expect(tag.memory.user).toBe('0001000000000000');
  });

  it.each([
    ['XW01320311112222', '0000000000001111'],
    ['XW05320311112222', '0000000000000000'],
  ])('past the end with %s leaves %s', (command, user) => {
    const { simulator, tag } = oneTag();
    expect(results(simulator, command)).toEqual(['XRD0=TAG ERRORCODE 03']);
    expect(tag.memory.user).toBe(user);
  });

  it.each<[Partial<SceneTag>, string, string]>([
    [{ blockWrite: false }, 'XW0531001234', FAILURE],
    [{ rssi: 4 }, WRITE_USER, 'XRD0=TAG ERRORCODE 0B'],
    [{ noAnswerRate: 1 }, WRITE_USER, FAILURE],
    [{}, 'XW0121001234', 'XRD0=TAG ERRORCODE 04'],
    [{}, 'XW012100E280', 'XRD0=SUCCESS'],
  ])('to %o with %s gives %s and changes nothing', (details, command, result) => {
    const { simulator, tag } = oneTag(details);
    const before = tag.memory;
    expect(results(simulator, command)).toEqual([result]);
    expect(tag.memory).toEqual(before);
  });

  it('tears on demand, and the next pass finishes the job', () => {
    const { simulator, tag } = oneTag();
    tag.failNextWrite(2);
    expect([results(simulator, WRITE_USER), tag.memory.user]).toEqual([[FAILURE], 'AAAABBBB00000000']);
    expect([results(simulator), tag.memory.user]).toEqual([['XRD0=SUCCESS'], 'AAAABBBBCCCCDDDD']);
  });

  it('tears by chance at any word', () => {
    const left = Array.from({ length: 40 }, (_, seed) => {
      const { simulator, tag } = oneTag({ tornWriteRate: 1 }, { seed });
      expect(results(simulator, WRITE_USER)).toEqual([FAILURE]);
      return tag.memory.user.replace(/0/g, '');
    });
    expect(new Set(left)).toEqual(new Set(['', 'AAAA', 'AAAABBBB', 'AAAABBBBCCCC']));
  });

  it('can succeed and report failure', () => {
    const { simulator, tag } = oneTag({ falseFailureRate: 1 });
    expect([results(simulator, WRITE_USER), tag.memory.user]).toEqual([[FAILURE], 'AAAABBBBCCCCDDDD']);
  });
});

describe('locks', () => {
  it('keep a bank from being written without the password, but not from being read', () => {
    const { simulator } = oneTag({ accessPassword: PASSWORD, locks: { user: 'locked' } });
    expect(results(simulator, 'XR113100', WRITE_USER)).toEqual(['XRD1=0000', 'XRD0=TAG ERRORCODE 04']);
    expect(results(simulator, 'XRR', 'KA99999999')).toEqual(['ACCESS RESPONSE FAILURE', FAILURE]);
    expect(results(simulator, `KA${PASSWORD}`)).toEqual(['ACCESS SUCCESS', 'XRD0=SUCCESS']);
  });

  it('hide only the password that is locked', () => {
    const { simulator } = oneTag({ accessPassword: PASSWORD, locks: { accessPassword: 'locked' } });
    expect(results(simulator, 'XR010200', 'XR110202')).toEqual(['XRD0=00000000', 'XRD1=TAG ERRORCODE 04']);
  });

  it.each([
    ['A0280', { killPassword: 'locked', accessPassword: 'locked' }],
    ['0C030', { epc: 'permanently-locked' }],
    ['00C01', { user: 'permanently-unlocked' }],
    ['003FF', {}],
  ])('follow the bits %s', (bits, changes) => {
    const { simulator, tag } = oneTag({ accessPassword: PASSWORD });
    const before = tag.locks;
    expect(results(simulator, `KA${PASSWORD}`, `KL1${bits}`)).toContain('LOCK SUCCESS');
    expect(tag.locks).toEqual({ ...before, ...changes });
  });

  it('need the password, and cannot undo a permanent state', () => {
    const { simulator, tag } = oneTag({ accessPassword: PASSWORD, locks: { epc: 'permanently-locked' } });
    const before = tag.locks;
    expect(results(simulator, 'KL100802')).toEqual(['LOCK RESPONSE FAILURE']);
    expect(results(simulator, `KA${PASSWORD}`, 'KL108802')).toContain('LOCK TAG ERRORCODE 04');
    expect(tag.locks).toEqual(before);
  });
});

it.each([
  ['11111111', '11111111', true],
  ['11111111', '99999999', false],
  ['00000000', '00000000', false],
])('a tag with kill password %s that is sent %s is killed: %s', (killPassword, sent, killed) => {
  const { simulator, tag } = oneTag({ killPassword });
  simulator.run(`KK1${sent}`, 'T51');
  expect(tag.killed).toBe(killed);
  expect(seen(simulator)).toEqual(killed ? [] : [EPC]);
});
