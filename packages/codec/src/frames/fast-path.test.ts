import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createDecoder } from './decoder.js';
import { FastPath } from './fast-path.js';
import { parseLine } from './line.js';
import { latin1Bytes } from './printable.js';
import { cutInto, damaged, readerOutput } from './wire.fixture.js';

const USUAL = [
  'TAG=3000E2003411B801010861355058',
  'TAG=3000E2003411B801010861355058 3',
  'TAG=3000E2003411B801010861355058 908250 02 A 7 Q D409',
  'TAG=2000E2003411B8010108 908250 02 A 7 I D409 4',
  'TAG=0000 908250 02 A 7 I D409',
  'XRD3=E2003411',
  'XRD0=5F7D3000E2001AC1909F6580000EED95',
];

const scan = (line) => new FastPath().scan(latin1Bytes(`${line}\r`), 0, line.length + 1);

it.each(USUAL)('takes %s, and agrees with the plain parser when any one byte changes', (line) => {
  expect(scan(line)).toStrictEqual(parseLine(line));
  for (let at = 0; at <= line.length; at++) {
    for (let byte = 0; byte < 256; byte++) {
      const changed = line.slice(0, at) + String.fromCharCode(byte) + line.slice(at + 1);
      const frame = scan(changed);
      if (frame) expect(frame).toStrictEqual(parseLine(changed.split('\r')[0]));
    }
  }
});

it('gives the frames and lines that splitting and plain parsing give', () => {
  const shortLines = fc
    .oneof(readerOutput, damaged(readerOutput))
    .map((text) => `${text.replace(/>|x{9,}/g, '')}\n`);
  const property = fc.property(shortLines, fc.array(fc.nat(300), { minLength: 1 }), (text, sizes) => {
    const decoded = [];
    const decoder = createDecoder((frame) => decoded.push([decoder.line(), frame]));
    for (const chunk of cutInto(latin1Bytes(text), sizes)) decoder.push(chunk);

    const plain = text.split(/[\r\n]/).map((line) => [line, parseLine(line)]);
    expect(decoded).toStrictEqual(plain.filter(([, frame]) => frame));
  });
  fc.assert(property, { seed: 8, numRuns: 3000 });
});
