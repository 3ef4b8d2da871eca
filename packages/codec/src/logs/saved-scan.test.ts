import { describe, expect, it } from 'vitest';
import { A, B, bytesOf, decoded, SESSION } from './logs.fixture.js';

const { events } = decoded(SESSION);
const ndjson = events.map((event) => JSON.stringify(event));

describe('NDJSON', () => {
  it('gives its events back, without what flags had added', () => {
    const lines = events.map((event) => JSON.stringify({ ...event, identity: { ok: false }, chip: {} }));
    expect(decoded(lines)).toMatchObject({ report: { isSavedScan: true, skippedLines: 0, timing: 'dates' } });
    expect(decoded(lines).events).toEqual(events);
  });

  it('keeps long lines and letters outside ASCII, in UTF-16 too', () => {
    const read = { ...events[1], reader: 'Tür', xdata: { user: { ok: true, data: 'ABCD'.repeat(2000) } } };
    expect(decoded(bytesOf(`\ufeff${JSON.stringify(read)}\r\n`, 'utf16le')).events).toEqual([read]);
  });

  it.each([
    ['a line that is cut off', ndjson[1].slice(0, 40)],
    ['an EPC that is not hex', ndjson[1].replace(A, 'nonsense')],
    ["a terminal's escape", JSON.stringify({ ...events[1], reader: '\x1b[2J' })],
  ])('discards %s, and goes on', (_name, line) => {
    const { reads, discards, report } = decoded([line, ndjson[3]]);
    expect([reads.length, discards.length, report.firstSkippedLine]).toEqual([1, 1, 1]);
  });

  it('says that presence events are no reads', () => {
    expect(decoded([ndjson[0], `{"type":"arrived","epc":"${A}"}`]).report.problem).toContain(
      'presence event',
    );
  });
});

describe('CSV', () => {
  const lines = [
    'time,epc,pc,rssi,antenna,i,q,channel,frequencyKhz,slot,user,idUri,gtin,serial',
    `2026-12-20T09:30:00.120Z,${A},3000,21.7643,2,10,7,Q,908250,2,0001,"urn:a,b",,1234`,
    `2026-12-20T09:30:01.000Z,${B},3000,,,,,,,,failed: memory locked,,,`,
  ];
  const time = Date.UTC(2026, 11, 20, 9, 30, 0, 120);
  const signal = { rssi: 21.7643, antenna: 2, i: 10, q: 7, channel: 'Q', frequencyKhz: 908_250, slot: 2 };
  const locked = { ok: false, reason: 'tag-error', code: 4, message: 'memory locked' };
  const reads = [
    { type: 'read', epc: A, pc: '3000', time, ...signal, xdata: { user: { ok: true, data: '0001' } } },
    { type: 'read', epc: B, pc: '3000', time: time + 880, xdata: { user: locked } },
  ];

  it.each([
    ['as it was printed', lines],
    [
      'with semicolons and decimal commas',
      lines.map((line) => line.replaceAll(',', ';').replace('21.', '21,')),
    ],
    ['with tabs, in UTF-16', bytesOf(`\ufeff${lines.join('\r\n').replaceAll(',', '\t')}`, 'utf16le')],
    [
      'with its header and times rewritten',
      [
        lines[0].toUpperCase().replace('KHZ', ' kHz'),
        lines[1].replace('T09:30:00.120Z', ' 10:30:00.120+0100'),
        lines[2],
      ],
    ],
    ['with its header twice', [lines[0], lines[1], lines[0], lines[2]]],
  ])('gives its reads %s', (_name, file) => {
    expect(decoded(file).events).toEqual(reads);
  });

  it.each(['3.03426E+23', '1234'])('takes no EPC that a spreadsheet has turned into %s', (epc) => {
    const { reads, report } = decoded([lines[0], lines[1].replace(A, epc)]);
    expect(reads).toEqual([]);
    expect(report.problem).toMatch(/^Line 2 .*spreadsheet/);
  });
});
