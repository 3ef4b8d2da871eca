import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EPC, reply, withTags } from '../host.fixture.js';
import type { Settings } from '../index.js';

describe('a setting', () => {
  it.each<[string, string, Partial<Settings>]>([
    ['iq5', 'Q=5', { q: 5 }],
    ['IS2', 'SESSION=2', { session: 2 }],
    ['IP99999', 'PAUSE=99999', { pauseMs: 99_999 }],
    ['IW2', 'SELECTLOOP=2', { selectLoops: 2 }],
    ['II1A', 'INNERLOOP=1A', { innerLoops: 26 }],
    ['RA19', 'ATTENUATION=19', { attenuation: 19 }],
    ['RF915250', 'FREQUENCY=915250', { frequencyKhz: 915_250 }],
    ['AA1', 'MIXERATTEN=1', { mixerAttenuation: 1 }],
    ['AG6', 'GAIN=6', { gain: 6 }],
    ['AH7', 'HYSTERESIS=7', { hysteresis: 7 }],
    ['AM1', 'MIXERAMP=1', { mixerAmplification: 1 }],
    ['FL7', 'LOWPASS=7', { lowPass: 7 }],
    ['FH0', 'HIGHPASS=0', { highPass: 0 }],
    ['FB3', 'BYPASS=3', { filterBypass: 3 }],
    ['FS1', 'ACSPEEDUP=1', { acSpeedUp: 1 }],
    ['P004', 'TARI=6.25|M=FM0|LF=640', { airProtocol: '004' }],
    ['G01', 'GPOUT0=1', { outputs: [true, false] }],
    ['SLMA', 'LEDS=A', { leds: 10 }],
    ['RM40A1', 'MUXMODE=4 INVCOUNT=0 MAXANT=4 MUXTMR=A PREEMPT=1', { muxDwell: 10, muxPreempt: 1 }],
    ['RM501102', 'MUXMODE5ARRAY=0110 INVCOUNT=2', { muxMode: 5, muxAntennas: '0110', muxCount: 2 }],
    ['KK1DEADBEEF', 'ACTIVE=1|KILLPASSWORD=DEADBEEF', { kill: { active: true, data: 'DEADBEEF' } }],
  ])('%s is answered by %s and takes effect until a reset', (command, answer, settings) => {
    const simulator = withTags([]);
    const defaults = simulator.settings;
    expect(reply(simulator, command).join('|')).toBe(answer);
    expect(simulator.settings).toMatchObject(settings);
    simulator.run('BRS');
    expect(simulator.settings).toEqual(defaults);
  });

  it.each([
    ['IQ5', 'ID'],
    ['P112', 'PR'],
    ['M110011020BBAA', 'MR'],
    ['XR312400', 'XRR'],
    ['XW2F31001234', 'XWR'],
    ['KA12345678', 'KAR'],
    ['C1ABC', 'CR'],
    ['SLM3', 'SLA'],
    ['RPE', 'RPD'],
    ['RM1', 'RM0'],
    ['RF915250', 'RF0'],
  ])('%s is undone by %s', (command, undo) => {
    const simulator = withTags([]);
    const defaults = simulator.settings;
    simulator.run(command);
    expect(simulator.settings).not.toEqual(defaults);
    simulator.run(undo);
    expect(simulator.settings).toEqual(defaults);
  });

  const bad =
    'IQ9 IS4 IP100000 IPA RA20 RAA AG7 P300 RP5 RMM0 RM6 RM50000 G21 GT2 GT014 T7 T1100 M4 M010011020BB XR011902 XR01118 XW0112021111 KA123 KL2 C1400 C18000000 RF1';
  it.each(bad.split(' '))('%s is refused and changes nothing', (command) => {
    const simulator = withTags([]);
    expect(reply(simulator, command)).toEqual(['ERROR BAD PARAMETER']);
    expect(simulator.settings).toEqual(withTags([]).settings);
  });
});

it.each(['D1', 'L', 'ZZ', 'TEST', 'GARBAGE', 'PING', 'IZ', 'VERSION', 'constructor', `IQ${'0'.repeat(300)}`])(
  'does not know %s',
  (command) => expect(withTags([]).run(command)).toBe('UNKNOWN COMMAND\r\n\r\nREADY>'),
);

it('answers an empty command with a prompt, and ignores LF', () => {
  expect(withTags([]).type('\r\nI\nQ\r\n')).toBe('\r\nREADY>Q=3\r\n\r\nREADY>');
});

it('keeps half a command until its CR comes', () => {
  const simulator = withTags([]);
  expect(simulator.type('IQ')).toBe('');
  expect(reply(simulator, '6')).toEqual(['Q=6']);
});

it('takes and reports addresses as EBVs', () => {
  const simulator = withTags([]);
  expect(reply(simulator, 'XR1131818000')).toContain('PNTR=818000');
  expect(reply(simulator, 'M21003088100FF')).toContain('PNTR=8100');
  expect(simulator.settings.readDescriptors[1]?.wordAddress).toBe(16_384);
  expect(simulator.settings.masks[2]?.bitAddress).toBe(128);
});

it('sets byte and word registers', () => {
  const simulator = withTags([]);
  expect(reply(simulator, 'C37F')).toEqual(['REG03=7F']);
  expect(reply(simulator, 'C15ABCDEF', 'C1A01', 'CS')).toEqual(
    expect.arrayContaining(['REG15=ABCDEF', 'REG1A=01']),
  );
});

it('lists what is armed, and keeps a descriptor that is switched off', () => {
  const simulator = withTags([]);
  simulator.run('XW2131001234', 'XR012400', 'KL1', 'KK1');
  expect(simulator.armed).toEqual(['XW2', 'KL', 'KK']);
  expect(reply(simulator, 'KL0', 'KK0', 'XW20')).toContain('WRITEDATA=1234');
  expect(simulator.armed).toEqual([]);
});

it('survives any input, and a power cycle brings it back', () => {
  const piece = fc.oneof(
    fc.constantFrom(
      ...'T T6 M XR XW KL KK KA I IO II R RM RP GT C P NMW END NMP BRS BOOTLOADER \r \r \r'.split(' '),
    ),
    fc.stringMatching(/^[0-3AF]{1,9}$/),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const property = fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) => {
    const simulator = withTags([{ epc: EPC }]);
    simulator.type(pieces.join(''));
    simulator.powerCycle();
    expect(reply(simulator, 'XR0')[0]).toBe('RDDESCRIPTOR=0');
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
