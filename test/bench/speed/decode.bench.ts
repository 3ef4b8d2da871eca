import type { TagRead, XdataResult } from '@rxfid/codec';
import { decodeReads } from '@rxfid/operators';
import { once } from 'node:events';
import { filter, from, fromEvent, map, Observable, takeUntil, type OperatorFunction } from 'rxjs';
import { ReadlineParser } from 'serialport';
import { compare, perSecond, report, timed } from './compare.js';
import { chunked, Traffic } from './traffic.js';

const READS = 1_000_000;

type UsualRead = Pick<
  TagRead,
  'epc' | 'pc' | 'rssi' | 'i' | 'q' | 'channel' | 'frequencyKhz' | 'slot' | 'xdata'
>;

/** Folds every field of every read into one number, at the same cost to both sides. */
class Digest {
  count = 0;
  sum = 0;

  readonly add = (read: UsualRead): void => {
    const { epc, pc, rssi = 0, i = 0, q = 0, channel, frequencyKhz = 0, slot = 0, xdata } = read;
    let value =
      epc.length +
      epc.charCodeAt(23) +
      pc.charCodeAt(0) +
      Math.round(rssi * 1e4) +
      i * 16 +
      q +
      frequencyKhz +
      slot;
    if (channel === 'I') value++;
    if (xdata) value += sizeOf(xdata.xrd0) + sizeOf(xdata.xrd1);
    this.sum = (Math.imul(this.sum, 31) + value) | 0;
    this.count++;
  };
}

const sizeOf = (result: XdataResult | undefined): number =>
  result?.ok ? result.data.length + result.data.charCodeAt(7) : 1;

function parseUsually(line: string): UsualRead {
  const [hex = '', frequency = '', slot = '', iText = '', qText = '', channel] = line.slice(4).split(' ');
  const [i, q] = [parseInt(iText, 16), parseInt(qText, 16)];
  return {
    epc: hex.slice(4),
    pc: hex.slice(0, 4),
    rssi: 2 * Math.max(i, q) + 10 * Math.log10(1 + 10 ** (-Math.abs(i - q) / 10)),
    i,
    q,
    channel: channel as 'I' | 'Q',
    frequencyKhz: parseInt(frequency, 10),
    slot: parseInt(slot, 16),
  };
}

const usualReads: OperatorFunction<string, UsualRead> = (lines) =>
  lines.pipe(
    filter((line) => line.startsWith('TAG=')),
    map(parseUsually),
  );

const usualReadsWithXdata: OperatorFunction<string, UsualRead> = (lines) =>
  new Observable((subscriber) => {
    let read: { -readonly [Key in keyof UsualRead]: UsualRead[Key] };
    let xdata: Record<string, XdataResult>;
    return lines.subscribe((line) => {
      if (line.startsWith('TAG=')) {
        read = parseUsually(line);
        read.xdata = xdata = {};
        return;
      }
      const [key, data = ''] = line.split('=');
      const result: XdataResult = /FAIL|ERROR/.test(data)
        ? { ok: false, reason: 'no-response', message: data }
        : { ok: true, data };
      xdata[key === 'XRD0' ? 'xrd0' : 'xrd1'] = result;
      if (key === 'XRD1') subscriber.next(read);
    });
  });

async function usual(
  chunks: readonly Buffer[],
  toReads: OperatorFunction<string, UsualRead>,
): Promise<unknown> {
  const digest = new Digest();
  const parser = new ReadlineParser({ delimiter: '\r\n' });
  (fromEvent(parser, 'data') as Observable<string>)
    .pipe(takeUntil(fromEvent(parser, 'end')), toReads)
    .subscribe(digest.add);
  // Once it flows, the parser hands each line over as it finds it, which is its fastest way.
  await once(parser, 'resume');
  for (const chunk of chunks) parser.write(chunk);
  await once(parser.end(), 'end');
  return [digest.count, digest.sum];
}

function rxfid(chunks: readonly Buffer[]): unknown {
  const digest = new Digest();
  from(chunks).pipe(decodeReads()).subscribe(digest.add);
  return [digest.count, digest.sum];
}

function findLineEnds(chunks: readonly Buffer[]): undefined {
  let lines = 0;
  for (const chunk of chunks)
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++;
  if (lines < READS) throw new Error('Line ends were missed.');
}

for (const xdata of [false, true]) {
  const bytes = new Traffic().bytes({ count: READS, tags: 10_000, stepMs: 5, xdata });
  for (const size of [4096, 64]) {
    const chunks = chunked(bytes, size);
    const { ours, baseline, floor } = await compare({
      ours: timed(() => rxfid(chunks)),
      baseline: timed(() => usual(chunks, xdata ? usualReadsWithXdata : usualReads)),
      floor: timed(() => findLineEnds(chunks)),
    });
    report(
      `decodeReads${xdata ? ' with XDATA' : ''}, ${size} B chunks: speed`,
      baseline.ms / ours.ms,
      { atLeast: xdata ? 3 : 4 },
      `${perSecond(READS, ours.ms)} against ${perSecond(READS, baseline.ms)}; ${(ours.ms / floor.ms).toFixed(1)}x the time of finding line ends`,
    );
  }
}
