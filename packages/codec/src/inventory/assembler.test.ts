import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createDecoder } from '../frames/decoder.js';
import { latin1Bytes } from '../frames/printable.js';
import { damaged, readerOutput } from '../frames/wire.fixture.js';
import { createAssembler } from './assembler.js';
import { inventoryEventCodec, tagReadCodec } from './event-codecs.js';

const A = 'TAG=1000AAAAAAAA';
const B = 'TAG=1000BBBBBBBB';

function assemble(lines, { end = true, ...options } = {}) {
  const events = [];
  const assembler = createAssembler((event) => events.push(event), options);
  createDecoder((frame) => assembler.push(frame, 5)).push(
    latin1Bytes(lines.map((line) => `${line}\r\n`).join('')),
  );
  if (end) assembler.end(9);
  return events;
}

const dataOf = (events) =>
  events
    .filter(({ type }) => type === 'read')
    .map(({ epc, xdata = {} }) =>
      [epc[0], ...Object.entries(xdata).map(([name, { data }]) => `${name}:${data}`)].join(' '),
    );

describe('XDATA', () => {
  it('is joined to its tag', () => {
    expect(dataOf(assemble([A, 'XRD0=0001', 'XRD2=0002', B, 'XRD0=0003']))).toEqual([
      'A xrd0:0001 xrd2:0002',
      'B xrd0:0003',
    ]);
  });

  it('completes a read with its last line, when the number of lines is known', () => {
    const options = { xdataLines: 2, xdataNames: ['tid', 'user'], end: false };
    expect(assemble([A, 'XRD0=0001'], options)).toEqual([]);
    expect(dataOf(assemble([A, 'XRD0=0001', 'XRD1=0002'], options))).toEqual(['A tid:0001 user:0002']);
    expect(dataOf(assemble([A], { xdataLines: 0, end: false }))).toEqual(['A']);
  });

  it.each([
    ['damaged', [A, 'TAG=1000BBBBBBB', 'XRD0=0002']],
    ['damaged in its key', [A, 'TG=1000BBBBBBBB', 'XRD0=0002']],
  ])('does not go to the tag before one that was %s', (_how, lines) => {
    expect(dataOf(assemble(lines))).toEqual(['A']);
  });

  it('does not replace a result when the next tag line was lost', () => {
    const events = assemble([A, 'XRD0=0001', 'XRD0=0002']);
    expect(dataOf(events)).toEqual(['A xrd0:0001']);
    expect(events[1]).toMatchObject({ type: 'discarded', reason: 'unexpected' });
  });

  it('is joined across a line of unknown text, which is reported', () => {
    const events = assemble([A, 'ACCESS SUCCESS', 'XRD0=0001']);
    expect(dataOf(events)).toEqual(['A xrd0:0001']);
    expect(events[0]).toMatchObject({ type: 'discarded', text: 'ACCESS SUCCESS' });
  });
});

it.each(['ACCESSPASSWORD=C0FFEE42', 'WRITEDATA=C0FFEE42', '\0KILLPWD=C0FFEE42'])(
  'a stray %j loses its value',
  (line) => {
    expect(assemble([A, line]).find(({ type }) => type === 'discarded').text).toMatch(/=\*+$/);
  },
);

describe('the summary', () => {
  it('counts what arrived beside what the reader claims', () => {
    const events = assemble(['STARTINVENTORY', A, 'NOTAG', 'TAG=10', 'STOPINVENTORY 0x0062 EPCCOUNT=3']);
    expect(events.map(({ type }) => type)).toEqual(['started', 'read', 'empty', 'discarded', 'stopped']);
    expect(events.at(-1)).toMatchObject({
      reason: 'finished',
      summary: { reads: 1, emptyRounds: 1, discarded: 1, readerCount: 3, missing: 2, durationMs: 98 },
    });
  });

  it.each([
    [16, '16', 0],
    [22, '16', 0],
    [15, '16', 1],
    [300, '44', 0],
    [65_540, '4', 0],
    [65_538, '4', 2],
  ])('reads %i tag lines and EPCCOUNT=%s as %i missing', (reads, count, missing) => {
    const lines = [...Array(reads).fill(A), `STOPINVENTORY 0x0001 EPCCOUNT=${count}`];
    expect(assemble(lines).at(-1).summary.missing).toBe(missing);
  });

  it.each([['READY>'], ['STARTINVENTORY'], []])('says that a run was cut by %s', (...ending) => {
    expect(assemble([A, ...ending]).find(({ type }) => type === 'stopped')).toMatchObject({
      reason: 'cut',
      summary: { reads: 1 },
    });
  });

  it('is not given for replies between runs', () => {
    expect(assemble(['GPOUT1=1', 'READY>'])).toEqual([]);
  });
});

describe('the io-ts codecs', () => {
  it('accept every event, also after a trip through JSON', () => {
    const property = fc.property(damaged(readerOutput), (text) => {
      for (const event of assemble([text])) {
        expect(inventoryEventCodec.decode(JSON.parse(JSON.stringify(event))).right).toStrictEqual(event);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it.each([
    { epc: 'aaaa' },
    { pc: undefined },
    { time: NaN },
    { antenna: 5 },
    { xdata: { tid: { ok: true } } },
  ])('refuse a read with %j', (fault) => {
    expect(tagReadCodec.is({ ...assemble([A])[0], ...fault })).toBe(false);
  });
});
