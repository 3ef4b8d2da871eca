import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createLogDecoder } from './index.js';
import { A, B, bytesOf, decoded, SESSION } from './logs.fixture.js';

const clean = decoded(SESSION);
const each = (change) => SESSION.map(change).join('\r\n');
const text = SESSION.join('\r\n');

describe('a clean log', () => {
  it('gives reads with their XDATA, timed by a clock that wraps', () => {
    expect(clean.events.map(({ type }) => type)).toEqual(['started', 'read', 'empty', 'read', 'stopped']);
    expect(clean.reads).toMatchObject([
      { epc: A, pc: '3000', time: 0, i: 10, q: 7, xdata: { xrd0: { ok: true, data: 'E2003411' } } },
      { epc: B, time: 32, xdata: { xrd0: { ok: false, code: 4 } } },
    ]);
    expect(clean.stops[0].summary).toMatchObject({ reads: 2, readerCount: 2, durationMs: 98, missing: 0 });
    expect(clean.report).toEqual({
      lines: 14,
      skippedLines: 0,
      hasReaderOutput: true,
      timing: 'reader-clock',
    });
  });

  it('names its XDATA and starts at a given time', () => {
    const [read] = decoded(SESSION, { xdata: ['tid'], startTime: 5000 }).reads;
    expect(read).toMatchObject({ time: 5000, xdata: { tid: { data: 'E2003411' } } });
  });

  it('puts the time between two runs before the second', () => {
    const run = (clock) => ['STARTINVENTORY', 'NOTAG', `TAG=3000${A} 908250 02 A 7 Q ${clock}`];
    const stop = 'STOPINVENTORY 0x0010 EPCCOUNT=1';
    const { events, stops } = decoded([...run('0000'), stop, ...run('F000'), stop]);
    expect(events.map(({ time }) => time)).toEqual([0, 0, 0, 0, 0xf000, 0xf000, 0xf000, 0xf000]);
    expect(stops.map(({ summary }) => summary.durationMs)).toEqual([16, 16]);
  });
});

const saved = {
  LF: SESSION.join('\n'),
  CR: SESSION.join('\r'),
  'CR CR LF': SESSION.join('\r\r\n'),
  'a BOM': `\ufeff${text}`,
  'UTF-16': bytesOf(`\ufeff${text}`, 'utf16le'),
  'UTF-16 with no BOM': bytesOf(text, 'utf16le'),
  'big-endian UTF-16': bytesOf(`\ufeff${text}`, 'utf16le').swap16(),
  'big-endian UTF-16 with no BOM': bytesOf(text, 'utf16le').swap16(),
  'lower case': text.toLowerCase(),
  indentation: each((line) => `\t  ${line}`),
  'trailing spaces': each((line) => `${line}  `),
  'no-break spaces': text.replaceAll(' ', '\u00a0'),
  'no-break spaces in a code page': bytesOf(text.replaceAll(' ', '\u00a0'), 'latin1'),
  colours: each((line) => `\x1b]0;title\x07\x1b[1;32m${line.replace('=', '\x1b[0m=')}\x1b(B\x1b[K`),
  'labels in brackets': each((line) => `[RX] ${line}`),
  'a zero from opening the port': `\0${text}`,
  'an end-of-file mark': `${text}\x1a`,
  'a corrected command': text.replace('t61', 't7\b \b61'),
  'the stop key echoed': text.replace('STOP', 'qSTOP'),
};

describe('a log saved with', () => {
  it.each(Object.entries(saved))('%s gives the same events and report', (_name, log) => {
    expect(decoded(log)).toEqual(clean);
  });

  it.each([
    ['blank lines', SESSION.join('\r\n\r\n')],
    ['no echo', text.replace(/READY>\w+\r\n/g, 'READY>')],
    ['commands on lines of their own', text.replaceAll('READY>', 'READY>\r\n')],
    ['no prompts, and no line end after the stop line', SESSION.slice(5, 12).join('\n')],
  ])('%s gives the same events', (_name, log) => {
    expect(decoded(log)).toMatchObject({ events: clean.events, report: { skippedLines: 0 } });
  });

  it.each(['utf8', 'latin1', 'utf16le'])('a title in %s skips only that line', (encoding) => {
    const { events, report } = decoded(bytesOf(`\r\n=~= Prüfung im Büro: 0 errors =~=\r\n${text}`, encoding));
    expect(events).toEqual(clean.events);
    expect(report).toMatchObject({ skippedLines: 1, firstSkippedLine: 2 });
  });
});

describe('a damaged log', () => {
  it.each(['\n', '\r', '\r\n', '\r\r\n'])('has its lines numbered with %j', (end) => {
    const lines = SESSION.toSpliced(8, 0, '', 'TAG=3000E200', 'junk');
    const { reads, discards, report } = decoded(lines.join(end));
    expect(reads).toEqual(clean.reads);
    expect(discards.map(({ reason }) => reason)).toEqual(['length-mismatch', 'unexpected']);
    expect(report).toMatchObject({ lines: 17, skippedLines: 2, firstSkippedLine: 10 });
  });

  it('may start in the middle of a line, and end in the middle of a run', () => {
    const { reads, stops, report } = decoded(text.slice(text.indexOf('B801'), text.indexOf('STOP')));
    expect(reads.map(({ epc }) => epc)).toEqual([B]);
    expect(stops).toMatchObject([{ reason: 'cut', summary: { reads: 1 } }]);
    expect(report).toMatchObject({ skippedLines: 2, firstSkippedLine: 1 });
  });

  it('never gives a read that differs from the whole one, wherever its last line is cut', () => {
    const lines = [`TAG=3000${A} 908250 02 A 7 Q D409 2`, 'XRD0=E2003412012C'];
    const [whole] = decoded(lines).reads;
    const start = `${lines.join('\n')}\n`;
    for (let length = 0; length <= start.length; length++) {
      const [, { xdata = whole.xdata, ...read } = whole] = decoded(start + start.slice(0, length)).reads;
      expect({ ...read, xdata }).toEqual(whole);
    }
  });

  it('does not believe a count that was cut short', () => {
    const { stops } = decoded(`${`TAG=3000${A}\n`.repeat(12)}STOPINVENTORY 0x0062 EPCCOUNT=1`);
    expect(stops).toMatchObject([{ reason: 'cut', summary: { reads: 12, missing: 0 } }]);
  });

  it('skips a line that is too long, and goes on', () => {
    const { reads, report } = decoded([bytesOf('x'.repeat(3000)), bytesOf(`${'x'.repeat(3000)}\n${text}`)]);
    expect(reads).toEqual(clean.reads);
    expect(report).toMatchObject({ skippedLines: 1, firstSkippedLine: 1 });
  });

  it.each([
    'ka1234abcd',
    'KK11234ABCD',
    'xw0102001234abcd',
    'a1234abcd',
    'ka123\b \b34abc\b \bcd',
    'ACCESSPASSWORD=1234ABCD',
    'TAG=3000E2ka1234abcd',
    'TAG=3000E2 XRD0=1234ABCD',
    'XRD0=1234ABCD!',
  ])('never repeats the password in %j', (line) => {
    const { events, discards } = decoded([`READY>${line}`, line, 'STARTINVENTORY', line]);
    expect(discards).not.toEqual([]);
    expect(JSON.stringify(events)).not.toMatch(/123|ABC/i);
  });

  it.each(['', 'Dear diary\n', 'HOME=/root\nERROR=none\n'])('says that %j has no reader output', (log) => {
    expect(decoded(log)).toMatchObject({ events: [], report: { hasReaderOutput: false, timing: 'none' } });
  });
});

describe('any input', () => {
  const piece = fc.oneof(
    fc.constantFrom(...SESSION, '\r', '\n', '\r\n', '\n', '\x1b[', '[', ']', '\0', '[12:00:00] ', ' '),
    fc.constantFrom('[9999-99-99 99:99:99+99] ', '[1.5] ', '[Dec 0 0000 1:00:00]', 'x'.repeat(2100)),
    fc.string({ unit: 'binary', maxLength: 8 }),
  );
  const log = fc.oneof(
    fc.uint8Array({ maxLength: 300 }),
    fc
      .tuple(fc.array(piece, { maxLength: 60, size: 'max' }), fc.constantFrom('utf8', 'utf16le', 'latin1'))
      .map(([pieces, encoding]) => bytesOf(pieces.join(''), encoding)),
  );

  it('gives the same sound events however it is cut into chunks', () => {
    const property = fc.property(log, fc.array(fc.nat()), (bytes, picks) => {
      const cuts = [0, ...picks.map((pick) => pick % (bytes.length + 1)).sort((a, b) => a - b), bytes.length];
      const whole = decoded(bytes);
      expect(decoded(cuts.slice(1).map((end, index) => bytes.subarray(cuts[index], end)))).toEqual(whole);

      expect(whole.report.skippedLines).toBeLessThanOrEqual(whole.report.lines);
      expect(JSON.stringify(whole.events)).toMatch(/^[ -~]*$/);
      for (const { time } of whole.events) expect(Number.isFinite(time)).toBe(true);
      for (const { epc, pc } of whole.reads) expect(epc).toHaveLength((parseInt(pc, 16) >> 11) * 4);
    });
    fc.assert(property, { seed: 6, numRuns: 1500 });
  });

  it('is not kept, so a source may reuse its buffer', () => {
    const buffer = new Uint8Array(1);
    const events = [];
    const decoder = createLogDecoder((event) => events.push(event));
    for (const byte of saved['UTF-16']) decoder.push(buffer.fill(byte));
    decoder.end();
    expect(events).toEqual(clean.events);
  });
});
