import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createDecoder, MAX_LINE_BYTES } from './decoder.js';
import { latin1Bytes } from './printable.js';
import { cutInto, damaged, readerOutput } from './wire.fixture.js';

const EPC = 'E2003411B801010861355058';
const TAG = { type: 'tag', pc: '3000', epc: EPC };
const SIGNAL = {
  ...TAG,
  rssi: 21.7643,
  i: 10,
  q: 7,
  channel: 'Q',
  frequencyKhz: 908250,
  slot: 2,
  clock: 0xd409,
};
const LOOP = {
  ...TAG,
  frequencyKhz: 923250,
  slot: 6,
  loop: { outer: 0, inner: 2, round: 1, q: 3 },
  clock: 0xfb66,
};

function decodeChunks(chunks) {
  const frames = [];
  const decoder = createDecoder((frame) => frames.push(frame));
  for (const chunk of chunks) decoder.push(chunk);
  decoder.end();
  return frames;
}

const decode = (text) => decodeChunks([latin1Bytes(text)]);
const xdata = (descriptor, result) => ({ type: 'xdata', descriptor, result });

describe('a whole line', () => {
  it.each([
    ['STARTINVENTORY', { type: 'start' }],
    ['NOTAG', { type: 'no-tag' }],
    [`TAG=3000${EPC}`, TAG],
    [`TAG=3000${EPC} 908250 02 A 7 Q D409`, SIGNAL],
    [`TAG=3000${EPC} 923250 00 02 01 06 3 FB66`, LOOP],
    [`TAG=3000${EPC} 2`, { ...TAG, antenna: 2 }],
    [`TAG=3000${EPC} 908250 02 A 7 Q D409 02`, { ...SIGNAL, antenna: 2 }],
    [`TAG=3000${EPC} 908250 02 A 7 Q D409 ANT=4`, { ...SIGNAL, antenna: 4 }],
    [`TAG=3000${EPC} 923250 00 02 01 06 3 FB66 1`, { ...LOOP, antenna: 1 }],
    ['TAG=0000', { type: 'tag', pc: '0000', epc: '' }],
    [`TAG=F800${'AB'.repeat(62)}`, { type: 'tag', pc: 'F800', epc: 'AB'.repeat(62) }],
    ['XRD2=E2003414', xdata(2, { ok: true, data: 'E2003414' })],
    ['XRD0=SUCCESS', xdata(0, { ok: true, data: '', written: true })],
    ['XWR3=SUCCESS', xdata(3, { ok: true, data: '', written: true })],
    [
      'XRD0=TAG ERRORCODE 04',
      xdata(0, { ok: false, reason: 'tag-error', code: 4, message: 'memory locked' }),
    ],
    ['XRD1=RESPONSE FAILURE', xdata(1, { ok: false, reason: 'no-response', message: 'response failure' })],
    ['STOPINVENTORY 0x0062 EPCCOUNT=6', { type: 'stop', durationMs: 98, count: 6 }],
    ['STOPINVENTORY 0x0062 EPCCOUNT=16', { type: 'stop', durationMs: 98, count: 16, countIfHex: 22 }],
    ['STOPINVENTORY 0x0062 EPCCOUNT=1A', { type: 'stop', durationMs: 98, count: 26 }],
    ['STOPINVENTORY 0x0001 0x004A', { type: 'stop', durationMs: 74, count: 1 }],
    ['STOPINVENTORY=0x0015 0x01C8', { type: 'stop', durationMs: 456, count: 21 }],
    ['UNKNOWN COMMAND', { type: 'error', unknownCommand: true, text: 'UNKNOWN COMMAND' }],
    ['PARAMETER ERROR', { type: 'error', unknownCommand: false, text: 'PARAMETER ERROR' }],
    ['Thinkify TR100', { type: 'text', text: 'Thinkify TR100' }],
  ])('%s', (line, frame) => {
    expect(decode(`${line}\r\n`)).toStrictEqual([frame]);
  });

  it.each([
    ['TARI=12.5 M=M8 LF=250', { TARI: '12.5', M: 'M8', LF: '250' }],
    ['Rx gain = -6 dB', { 'RX GAIN': '-6 dB' }],
    ['BITS=', { BITS: '' }],
  ])('%s is fields', (line, fields) => {
    expect(decode(`${line}\r\n`)).toEqual([{ type: 'fields', fields: Object.entries(fields), text: line }]);
  });

  it.each([
    ['printed and counted', `3A000080${EPC}`, '0080'],
    ['printed and not counted', `32000080${EPC}`, '0080'],
    ['two words, printed and counted', `420080010002${EPC}`, '80010002'],
    ['two words, printed and not counted', `320080010002${EPC}`, '80010002'],
    ['counted and not printed', `3A00${EPC}`, undefined],
    ['neither', `3200${EPC}`, undefined],
  ])('keeps an XPC out of the EPC: %s', (_way, hex, xpc) => {
    expect(decode(`TAG=${hex}\r\n`)).toEqual([{ type: 'tag', pc: hex.slice(0, 4), epc: EPC, xpc }]);
  });
});

describe('a damaged line', () => {
  it.each([
    [`TAG=3000${EPC.slice(1)}`, 'length-mismatch'],
    [`TAG=3000${EPC.slice(4)} 908250 02 A 7 Q D409`, 'length-mismatch'],
    [`TAG=3000${EPC}0000`, 'length-mismatch'],
    [`TAG=${EPC}`, 'length-mismatch'],
    ['TAG=', 'malformed'],
    [`TAG=3000${EPC.replace('B', 'G')}`, 'malformed'],
    [`TAG=3000${EPC} 908250 02 A 7 Q`, 'malformed'],
    [`TAG=3000${EPC} 908250 02 A 7 Q D40`, 'malformed'],
    [`TAG=3000${EPC} 908250 02 AA 7 Q D409`, 'malformed'],
    [`TAG=3000${EPC} 90825 02 A 7 Q D409`, 'malformed'],
    [`TAG=3000${EPC} 908250 02 A 7 Q D409TAG=3000${EPC}`, 'malformed'],
    [`TAG=3000${EPC} 908250 02 A 7 Q D409 7`, 'bad-antenna'],
    ['XRD0=E20', 'malformed'],
    ['XRD7=E200', 'malformed'],
    ['STOPINVENTORY 0x00', 'malformed'],
    [`TAG=3000\xe9${EPC}`, 'not-text'],
    ['A'.repeat(MAX_LINE_BYTES + 1), 'too-long'],
  ])('%s is discarded as %s, and decoding goes on', (line, reason) => {
    expect(decode(`${line}\r\nNOTAG\r\n`)).toMatchObject([{ type: 'discarded', reason }, { type: 'no-tag' }]);
  });

  it('is reported with its control characters escaped', () => {
    expect(decode('\x1b[2Jboo\r\n')[0].text).toBe('\\x1B[2Jboo');
  });

  it('is never taken as whole when the input ends inside it', () => {
    expect(decode(`TAG=3000${EPC}`)).toMatchObject([{ type: 'discarded', reason: 'truncated' }]);
  });

  it('is reported once, as soon as it passes the limit', () => {
    const frames = [];
    const decoder = createDecoder((frame) => frames.push(frame));
    decoder.push(new Uint8Array(MAX_LINE_BYTES).fill(65));
    expect(frames).toEqual([]);
    decoder.push(new Uint8Array(100_000).fill(65));
    expect(frames).toMatchObject([{ reason: 'too-long' }]);
    expect(decoder.line().length).toBeLessThanOrEqual(MAX_LINE_BYTES);
  });
});

describe('the prompt', () => {
  it('is reported with no line end after it', () => {
    const frames = [];
    createDecoder((frame) => frames.push(frame)).push(latin1Bytes('GPOUT1=1\r\n\r\nREADY>'));
    expect(frames.map(({ type }) => type)).toEqual(['fields', 'prompt']);
  });

  it('cuts off a line that a reset left unfinished', () => {
    expect(decode('TAG=3000E2READY>')).toEqual([
      { type: 'discarded', reason: 'truncated', text: 'TAG=3000E2' },
      { type: 'prompt' },
    ]);
  });

  it('is found after junk of any length', () => {
    for (let length = MAX_LINE_BYTES - 8; length < MAX_LINE_BYTES + 8; length++) {
      expect(decode(`${'x'.repeat(length)}READY>`).map(({ type }) => type)).toEqual(['discarded', 'prompt']);
    }
  });
});

describe('properties', () => {
  const anyBytes = fc.oneof(
    readerOutput.map(latin1Bytes),
    damaged(readerOutput).map(latin1Bytes),
    fc.uint8Array({ maxLength: 3000 }),
  );

  it('any way of cutting the bytes gives the same frames', () => {
    const property = fc.property(anyBytes, fc.array(fc.nat(90), { minLength: 1 }), (bytes, sizes) => {
      expect(decodeChunks(cutInto(bytes, sizes))).toStrictEqual(decodeChunks([bytes]));
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it('no input throws, or gives a tag whose length disagrees with its PC word', () => {
    const property = fc.property(anyBytes, (bytes) => {
      for (const { pc, epc } of decodeChunks([bytes]).filter(({ type }) => type === 'tag')) {
        expect(epc).toMatch(/^([0-9A-F]{4})*$/);
        if ((parseInt(pc, 16) & 0x0200) === 0) expect(epc.length / 4).toBe(parseInt(pc, 16) >> 11);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 2000 });
  });

  it('undamaged output gives no discarded line', () => {
    const property = fc.property(readerOutput, (text) =>
      decode(text).every(({ type }) => type !== 'discarded'),
    );
    fc.assert(property, { seed: 3, numRuns: 300 });
  });
});
