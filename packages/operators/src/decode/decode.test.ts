import { createVirtualTime } from '@rxfid/simulator';
import { of, Subject } from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import { describe, expect, it } from 'vitest';
import { decodeEvents, decodeReads } from './decode.js';

const bytes = (...lines) => Buffer.from(lines.map((line) => `${line}\r\n`).join(''));
const tagAt = (clock) => `TAG=1000AAAAAAAA 908250 02 A 7 Q ${clock}`;

function live(operator) {
  const time = createVirtualTime(1000);
  const source = new Subject();
  const output = [];
  const subscription = source.pipe(operator(time)).subscribe({
    next: (value) => output.push(value),
    error: (error) => output.push(error),
  });
  return { time, source, output, subscription };
}

describe('decodeReads', () => {
  it.each([
    ['|', '|'],
    ['-', '-'],
    ['--#', '--#'],
    ['-a-b-|', '---a-(b|)'],
    ['-a-#', '---(a#)'],
  ])('%s', (input, output) => {
    new TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run(
      ({ cold, expectObservable }) => {
        const reads = {
          a: expect.objectContaining({ epc: 'AAAA' }),
          b: expect.objectContaining({ epc: 'BBBB' }),
        };
        expectObservable(
          cold(input, { a: bytes('TAG=0800AAAA'), b: bytes('TAG=0800BBBB') }).pipe(decodeReads()),
        ).toBe(output, reads);
      },
    );
  });

  it('gives the documented read', () => {
    const reads = [];
    of(bytes('TAG=3000E2003411B801010861355058 908250 02 A 7 Q D409 1', 'XRD0=E2003412'))
      .pipe(decodeReads({ startTime: 1797740000123, xdata: ['tid'] }))
      .subscribe((read) => reads.push(JSON.stringify(read)));
    expect(reads).toEqual([
      '{"type":"read","epc":"E2003411B801010861355058","pc":"3000","time":1797740000123,"rssi":21.7643,"i":10,"q":7,' +
        '"channel":"Q","frequencyKhz":908250,"slot":2,"readerClock":54281,"antenna":1,"xdata":{"tid":{"ok":true,"data":"E2003412"}}}',
    ]);
  });

  it("follows the reader's clock across its wrap, and the host's across a long silence", async () => {
    const { time, source, output } = live((scheduler) => decodeReads({ scheduler, xdata: [] }));
    source.next(bytes(tagAt('FFF0'), tagAt('0010'), tagAt('8010')));
    await time.advance(2 * 65_536 + 20);
    source.next(bytes(tagAt('8015')));
    expect(output.map((read) => read.time)).toEqual([1000, 1032, 33_800, 33_805 + 2 * 65_536]);
  });

  it("takes the host's time for lines with no clock", async () => {
    const { time, source, output } = live((scheduler) => decodeReads({ scheduler, xdata: [] }));
    source.next(bytes('TAG=0800AAAA'));
    await time.advance(250);
    source.next(bytes('TAG=0800AAAA'));
    expect(output.map((read) => read.time)).toEqual([1000, 1250]);
  });

  it('lets the last read go after 100 ms of silence, and leaves no timer', async () => {
    const { time, source, output } = live((scheduler) => decodeReads({ scheduler }));
    source.next(bytes('TAG=0800AAAA'));
    await time.advance(40);
    source.next(bytes('XRD0=0001'));
    expect(output).toEqual([]);
    await time.advance(100);
    expect(output).toMatchObject([{ xdata: { xrd0: { data: '0001' } } }]);
    expect(time.pendingTimers).toBe(0);
  });

  it('leaves no timer when it is unsubscribed', () => {
    const { time, source, subscription } = live((scheduler) => decodeReads({ scheduler }));
    source.next(bytes('TAG=0800AAAA'));
    subscription.unsubscribe();
    expect([time.pendingTimers, source.observed]).toEqual([0, false]);
  });

  it('refuses text in place of bytes', () => {
    const { source, output } = live(() => decodeReads());
    source.next('TAG=0800AAAA\r\n');
    expect(output).toMatchObject([{ code: 'invalid-option' }]);
  });
});

it('decodeEvents reports damage, and a run that the input cuts off', () => {
  const { source, output } = live(() => decodeEvents());
  source.next(Buffer.from('STARTINVENTORY\r\nTAG=0800AAAA\r\nTAG=0800BB'));
  source.complete();
  expect(output.map(({ type, reason }) => reason ?? type)).toEqual(['started', 'read', 'truncated', 'cut']);
});
