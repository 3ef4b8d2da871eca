import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { coded, withCode } from '../receiver.fixture.js';
import { inChunks, recordsOf, sampleRecords, sampleText, textOf } from './capture.fixture.js';
import { HEADER_LINE, MAX_LINE_LENGTH } from './format.js';
import { isCapture } from './read-capture.js';
import type { BytesRecord, CaptureRecord } from './record.js';
import { replay, type CaptureSource } from './replay.js';

const read = (source: CaptureSource, onCut?: (line: number) => void) =>
  recordsOf(replay(source, { speed: Infinity, onCut }));

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const crlf = (text: string) => text.replaceAll('\n', '\r\n');
const savings: Record<string, (text: string) => Buffer> = {
  unchanged: (text) => Buffer.from(text),
  'BOM and CRLF': (text) => Buffer.from(`\ufeff${crlf(text)}`),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'CR CR LF': (text) => Buffer.from(crlf(crlf(text))),
  'UTF-16LE': (text) => utf16(`\ufeff${crlf(text)}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16LE with no BOM': utf16,
  'UTF-16BE with no BOM': (text) => utf16(text).swap16(),
  'blank lines and padding': (text) => Buffer.from(`\n ${text.replaceAll('\n', ' \t\n\n  ')}`),
  'no last line end': (text) => Buffer.from(text.trimEnd()),
  'Ctrl-Z': (text) => Buffer.from(`${text}\x1a`),
};

test('version 1 is written and read as it always was', async () => {
  expect(textOf(sampleRecords)).toBe(sampleText);
  expect(await read(sampleText)).toEqual(sampleRecords);
});

test.each(Object.entries(savings))('a capture saved with %s is the same capture', async (_, save) => {
  const onCut = vi.fn();
  expect(isCapture(save(sampleText).subarray(0, 256))).toBe(true);
  expect(await read(inChunks(save(sampleText), 1), onCut)).toEqual(sampleRecords);
  expect(onCut).not.toHaveBeenCalled();
});

test.each(['', 'TAG=3000', '{"type":"read"}', `log\n${HEADER_LINE}`])('%j is no capture', async (text) => {
  expect(isCapture(Buffer.from(text))).toBe(false);
  await expect(read(text)).rejects.toMatchObject(withCode('bad-capture', 'line 1 '));
});

test.each([
  ['2', 'line 1 gives format version 2.*Upgrade'],
  ['"1"', 'line 1 has no valid version'],
])('version %s is a capture that cannot be read', async (version, message) => {
  const text = sampleText.replace('"version":1', `"version":${version}`);
  expect(isCapture(text)).toBe(true);
  await expect(read(text)).rejects.toMatchObject(withCode('bad-capture', message));
});

test.each([
  ['junk', 'not a JSON object'],
  ['{"time":1,"sent":"a"}{"time":2,"sent":"b"}', 'not a JSON object'],
  ['{"sent":"a"}', '"time"'],
  ['{"time":1e999,"sent":"a"}', '"time"'],
  ['{"time":1}', 'exactly one'],
  ['{"time":1,"sent":"a","received":"b"}', 'exactly one'],
  ['{"time":1,"sent":"€"}', '"sent"'],
  ['{"time":1,"note":[]}', '"note"'],
  [HEADER_LINE, 'second capture'],
])('%s is damage, even on the last line', async (line, reason) => {
  const chunks = inChunks(crlf(`${sampleText}\n${line}`), 1);
  await expect(read(chunks)).rejects.toMatchObject(withCode('bad-capture', `line 7 is damaged.*${reason}`));
});

test('half a record in the middle is damage', async () => {
  const text = sampleText.replace('T61\\r"}', 'T6');
  await expect(read(text)).rejects.toMatchObject(withCode('bad-capture', 'line 3 is damaged'));
});

test.each(['{"time":17\r\n\r\n', '{"time":1,"sent":"}\\"}\0\0', '\0\0\0'])(
  '%j at the end is a cut',
  async (end) => {
    const onCut = vi.fn();
    expect(await read(sampleText + end, onCut)).toEqual(sampleRecords);
    expect(onCut.mock.calls).toEqual([[6]]);
  },
);

describe('limits', () => {
  test('an endless line is refused without reading on', async () => {
    let pulled = 0;
    async function* endless() {
      yield HEADER_LINE;
      for (; ; pulled += 4096) yield 'x'.repeat(4096);
    }
    await expect(read(endless)).rejects.toMatchObject(withCode('bad-capture', 'line 2 .*limit of 1048576'));
    expect(pulled).toBe(MAX_LINE_LENGTH);
  });

  test('bytes too many for one line are kept on several', async () => {
    const bytes = new Uint8Array(300_000).fill(0xff);
    const records = (await read(textOf([{ type: 'received', time: 5, bytes }]))) as BytesRecord[];
    expect(records.map(({ time }) => time)).toEqual([5, 5, 5]);
    expect(Buffer.concat(records.map((record) => record.bytes)).equals(bytes)).toBe(true);
  });

  test('the longest note that is written can be read', async () => {
    const room = MAX_LINE_LENGTH - '{"time":1,"note":{"a":""}}'.length;
    const note = (length: number): CaptureRecord[] => [
      { type: 'note', time: 1, note: { a: 'x'.repeat(length) } },
    ];
    expect(await read(crlf(textOf(note(room))))).toEqual(note(room));
    expect(() => textOf(note(room + 1))).toThrow(coded('record-too-large'));
  });

  test('a time that JSON cannot hold is refused', () => {
    expect(() => textOf([{ type: 'note', time: NaN, note: {} }])).toThrow(coded('invalid-option'));
  });
});

describe('properties', () => {
  const seeded = { seed: 20_211, numRuns: 300 };
  const time = fc.double({ min: 0, noNaN: true, noDefaultInfinity: true });
  const note = fc.dictionary(fc.string(), fc.string({ unit: 'binary' }), { noNullPrototype: true });
  const anyRecords = fc.array<CaptureRecord>(
    fc.oneof(
      fc.record({ type: fc.constantFrom('sent', 'received'), time, bytes: fc.uint8Array() }),
      fc.record({ type: fc.constant('note'), time, note }),
    ),
    { maxLength: 6 },
  );
  const anySaving = fc.constantFrom(...Object.values(savings));

  test('any records come back, however the file is saved and chunked', async () => {
    await fc.assert(
      fc.asyncProperty(
        anyRecords,
        anySaving,
        fc.integer({ min: 1, max: 99 }),
        async (records, save, size) => {
          const text = textOf(records);
          expect(text).toMatch(/^[ -~\n]*$/);
          expect(await read(inChunks(save(text), size))).toEqual(records);
        },
      ),
      seeded,
    );
  });

  test('a cut anywhere after the header gives every whole record, and says so', async () => {
    await fc.assert(
      fc.asyncProperty(anyRecords, fc.nat(), async (records, position) => {
        const text = textOf(records);
        const end = HEADER_LINE.length + (position % (text.length - HEADER_LINE.length + 1));
        const whole = records.filter((_, index) => textOf(records.slice(0, index + 1)).length - 1 <= end);
        const onCut = vi.fn();
        expect(await read(text.slice(0, end), onCut)).toEqual(whole);
        expect(onCut.mock.calls).toEqual(end > textOf(whole).length ? [[whole.length + 2]] : []);
      }),
      seeded,
    );
  });

  test('any damage gives records or an error that names a line', async () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(8), fc.uint8Array()), { minLength: 1, maxLength: 3 });
    await fc.assert(
      fc.asyncProperty(anySaving, edits, async (save, changes) => {
        const content = [...save(sampleText)];
        for (const [at, removed, added] of changes) content.splice(at % content.length, removed, ...added);
        const outcome = await read(Uint8Array.from(content)).catch((error) => error);
        if (Array.isArray(outcome)) expect(await read(textOf(outcome))).toEqual(outcome);
        else expect(outcome).toMatchObject(withCode('bad-capture', /^[ -~]*line \d+[ -~]*$/));
      }),
      { ...seeded, numRuns: 2000 },
    );
  });
});
