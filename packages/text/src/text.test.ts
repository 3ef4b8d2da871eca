import { expect, test } from 'vitest';
import { decodeText, encodingOf, readLines } from './index.js';

const TEXT = 'epc,note\r\nA,Käse €\r\r\n\nB\rC';
const SAVED = {
  'UTF-8': Buffer.from(TEXT),
  'UTF-8 with a mark': Buffer.from(`\uFEFF${TEXT}`),
  'UTF-16LE': Buffer.from(TEXT, 'utf16le'),
  'UTF-16LE with a mark': Buffer.from(`\uFEFF${TEXT}`, 'utf16le'),
  'UTF-16BE': Buffer.from(TEXT, 'utf16le').swap16(),
  'UTF-16BE with a mark': Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16(),
};

async function linesOf(chunks, maxLength = 100) {
  const all = [];
  for await (const lines of readLines(chunks, maxLength)) all.push(...lines);
  return all;
}

test.each(Object.entries(SAVED))('reads %s, whole or cut anywhere', async (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
  for (let cut = 0; cut <= bytes.length; cut++) {
    const lines = await linesOf([bytes.subarray(0, cut), bytes.subarray(cut)]);
    expect(lines).toEqual(['epc,note', 'A,Käse €', '', 'B', 'C']);
  }
});

test('falls back on Windows-1252, and says so', () => {
  let guesses = 0;
  expect(decodeText(Uint8Array.of(0x4b, 0xe4, 0x80), () => guesses++)).toBe('Kä€');
  decodeText(SAVED['UTF-8'], () => guesses++);
  expect(guesses).toBe(1);
});

test('stray zeros are not UTF-16, and a title in another script does not hide it', () => {
  expect(encodingOf(Buffer.from('\0\0\0STARTINVENTORY\r\nTAG=3000'))).toBe('utf-8');
  expect(encodingOf(Buffer.from('Склад\r\nepc\r\n3074257B', 'utf16le'))).toBe('utf-16le');
});

test('a line that is too long is cut, and given before it ends', async () => {
  expect(await linesOf(['ab\nabcd', 'efgh', 'ij\nabcdefg\nc'], 3)).toEqual(['ab', 'abcd', 'abcd', 'c']);
  function* endless() {
    for (;;) yield 'xx';
  }
  expect((await readLines(endless(), 3).next()).value).toEqual(['xxxx']);
});
