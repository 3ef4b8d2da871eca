import { commands } from '@rxfid/codec';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { failure, onBench } from '../../packages/reader/src/bench.fixture.js';
import { ROWS } from './rows.fixture.js';

const ALL = { allow: ['bootloader', 'registers', 'frequency', 'attenuation', 'arm'] };

function expectRefused(call, expected) {
  return onBench({}, async ({ reader, sim }) => {
    const sent = [...sim.commands];
    await expect(call(reader)).rejects.toMatchObject(expected);
    expect(sim.commands).toEqual(sent);
  });
}

describe('a value out of range is named, and nothing is sent', () => {
  it.each([
    [{ session: 1, q: 9 }, 'q must be a whole number from 0 to 8, not 9.'],
    [{ q: '4' }, 'q must be a whole number from 0 to 8, not "4".'],
    [{ pauseMs: 1.5 }, 'pauseMs must be a whole number from 0 to 99999, not 1.5.'],
    [{ attenuation: 20 }, 'attenuation must be a whole number from 8 to 19, not 20.'],
    [{ gainDb: -5 }, 'gainDb must be one of -9, -6, -3, 0, 3, 6, 9, not -5.'],
    [{ airProtocol: 'quick' }, 'airProtocol must be one of "normal", "dense", "fast", not "quick".'],
    [
      { airProtocol: { tariUs: 20, modulation: 'M4', linkFrequencyKhz: 256 } },
      'airProtocol.tariUs must be one of 6.25, 12.5, 25, not 20.',
    ],
    [
      { multiplexer: { mode: 'sequence', antennas: [1, 5] } },
      'multiplexer.antennas[1] must be a whole number from 1 to 4, not 5.',
    ],
    [
      { masks: [{ bank: 'epc', bitAddress: 32, data: 'AB', bits: 9 }] },
      'masks[0] has 8 bits of data, too few for its 9 bits.',
    ],
  ])('%j', (profile, message) =>
    expectRefused((reader) => reader.configure(profile), { code: 'invalid-argument', message }),
  );

  it.each([
    [(r) => r.setMask(0, { bank: 'epc', wordAddress: 2, data: 'AB' }), /unknown key "wordAddress"/],
    [(r) => r.setReadDescriptor(0, { bank: 'epc', bitAddress: 32, words: 1 }), /unknown key "bitAddress"/],
    [(r) => r.setReadDescriptor(4, true), /index must be a whole number from 0 to 3/],
    [(r) => r.setOutput(2, true), /pin must be a whole number from 0 to 1/],
    [(r) => r.setRegister(0x18, 0x100, ALL), /from 0 to 255/],
    [(r) => r.setAccessPassword('5EC2E7'), /^password must be 8 hex digits\.$/],
    [(r) => r.configure({ accessPassword: '5EC2E700' }), /unknown key "accessPassword"/],
    [(r) => r.configure({ masks: [{ bank: 'reserved', bitAddress: 32, data: '5EC2E700' }] }), /no password/],
    [(r) => r.writeMacro(['BOOTLOADER'], ALL), /silence the reader at every start/],
    [(r) => r.send('V', { timeoutMs: -1 }), /timeoutMs must be/],
    [(r) => r.writeMacro(['IQ4', 'END', 'IQ5']), /Line 2/],
  ])('%s', (call, message) => expectRefused(call, failure('invalid-argument', message)));
});

describe('guards', () => {
  it.each([
    'RA0',
    'RA07',
    'RA20',
    'RA32',
    'RA008',
    'RAA',
    'BOOT',
    'C1',
    'XW0F',
    'XW41',
    'KL2',
    'KK100000000',
  ])('hold back %s, which a lenient reader might obey', (text) =>
    expectRefused((reader) => reader.send(text), failure('guarded')),
  );

  it('keep the password out of their message', () =>
    expectRefused((reader) => reader.send('KK15EC2E700'), failure('guarded', /^KK1\*+ arms/)));
});

describe('no text puts a second command on the wire', () => {
  const SMUGGLED = ['\rBRS', '\nBRS', '\r\nBRS', ' BRS', ';BRS', '\0BRS', '\u010dBRS', '\u2028BRS'];

  it.each(SMUGGLED)('%j', async (tail) => {
    const calls = [
      (r) => r.send(`V${tail}`, ALL),
      (r) => r.writeMacro([`IQ4${tail}`], ALL),
      (r) => r.setFrequency(`915${tail}`, ALL),
      (r) => r.setAccessPassword(`0000${tail}`),
      (r) => r.setKillDescriptor({ active: false, password: `0000${tail}` }),
      (r) => r.setMask(0, { bank: 'epc', bitAddress: 0, data: `AB${tail}` }),
      (r) => r.setWriteDescriptor(0, { bank: 'user', wordAddress: 0, data: `ABCD${tail}` }, ALL),
    ];
    for (const call of calls) await expectRefused(call, failure('invalid-argument'));
  });

  it('whichever parameter of whichever row holds it', () => {
    const hostile = fc.oneof(
      fc.anything(),
      fc.string({ unit: fc.constantFrom(...'01AF\r\n ßı') }),
      fc.constantFrom('915\n', '0000BEE\n', NaN, -0, 1e21),
    );
    const variants = (good, bad) =>
      typeof good === 'object'
        ? [
            bad,
            ...Object.keys(good).flatMap((key) =>
              variants(good[key], bad).map((one) => ({ ...good, [key]: one })),
            ),
          ]
        : [bad];
    const rows = Object.entries(ROWS).flatMap(([name, cases]) => cases.map(({ params }) => [name, params]));
    const check = (bad) => {
      const texts = rows.flatMap(([name, params]) =>
        variants(params, bad).flatMap((value) => commands[name].request(value).right?.text ?? []),
      );
      expect(texts.filter((text) => !/^[0-9A-Z]+$/.test(text))).toEqual([]);
    };
    fc.assert(fc.property(hostile, check), { seed: 3, numRuns: 150 });
  });
});

describe('a reader that lacks a command', () => {
  it.each([
    [{ versionCommand: 'missing' }, (r) => r.version()],
    [{ killCommand: 'missing' }, (r) => r.getKillDescriptor()],
    [{ killCommand: 'unrelated' }, (r) => r.setKillDescriptor({ active: true, password: '0000BEEF' }, ALL)],
    [{ rfReport: 'missing' }, (r) => r.report('radio')],
    [{ macroAppend: 'missing' }, (r) => r.writeMacro(['IQ5'], { append: true })],
    [{ bareQuery: 'missing', unknownText: 'ERROR: UNKNOWN CMD' }, (r) => r.get('q')],
    [{ bareQuery: 'group' }, (r) => r.get('q')],
  ])('%j gives unsupported, and still works', (quirks, call) =>
    onBench({ quirks }, async ({ reader, sim }) => {
      const before = sim.settings;
      await expect(call(reader)).rejects.toMatchObject(failure('unsupported'));
      expect(sim.settings).toEqual(before);
      expect(sim.commands.filter((text) => /^KK./.test(text))).toEqual([]);
      await reader.configure({ q: 5 });
      expect(sim.settings.q).toBe(5);
    }),
  );

  // With the digits the other way round, a value that ends in 1 arms the descriptor.
  it.each([
    [
      { lockForm: 'active-last' },
      (r) => r.setLockDescriptor({ active: false, areas: { user: 'permanently-unlocked' } }),
    ],
    [{ killForm: 'active-last' }, (r) => r.setKillDescriptor({ active: false, password: '12345671' })],
  ])('%j is left with nothing armed', (quirks, call) =>
    onBench({ quirks }, async ({ reader, sim }) => {
      await expect(call(reader)).rejects.toMatchObject(failure('unsupported'));
      expect(sim.armed).toEqual([]);
    }),
  );
});
