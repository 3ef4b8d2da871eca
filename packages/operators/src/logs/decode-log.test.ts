import { concat, NEVER, Observable, of, Subject, take, throwError } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { decodeLog } from './decode-log.js';

const A = 'E2003411B801010861355058';
const bytesOf = (text) => Buffer.from(text);
const lineOf = (serial) => `TAG=0800${String(serial).padStart(4, '0')}\n`;

describe('the operator', () => {
  it('emits the read in hand, and reports, before it passes an error on', () => {
    const seen = [];
    concat(
      of(bytesOf(`TAG=3000${A}\n`)),
      throwError(() => new Error('disk')),
    )
      .pipe(decodeLog({ onReport: () => seen.push('report') }))
      .subscribe({ next: ({ type }) => seen.push(type), error: ({ message }) => seen.push(message) });
    expect(seen).toEqual(['read', 'stopped', 'report', 'disk']);
  });

  it('makes no report when it is unsubscribed', () => {
    const onReport = vi.fn();
    NEVER.pipe(decodeLog({ onReport })).subscribe().unsubscribe();
    expect(onReport).not.toHaveBeenCalled();
  });

  it('refuses text, and options that it cannot use', async () => {
    await expect(of('TAG=').pipe(decodeLog()).forEach(vi.fn())).rejects.toThrow('takes bytes');
    expect(() => decodeLog({ startTime: NaN })).toThrow('startTime');
    expect(() => decodeLog({ xdata: 'tid' })).toThrow('xdata');
  });

  it('stops a synchronous source once it has had enough', () => {
    let sent = 0;
    new Observable((subscriber) => {
      while (!subscriber.closed && sent < 100) subscriber.next(bytesOf(lineOf(sent++)));
    })
      .pipe(decodeLog(), take(1))
      .subscribe();
    expect(sent).toBe(2);
  });

  it('loses no read, and keeps their order, when its subscriber feeds the source', () => {
    const source = new Subject();
    const epcs = [];
    source.pipe(decodeLog()).subscribe(({ epc }) => {
      if (epc === undefined || epcs.push(epc) > 1) return;
      source.next(bytesOf(lineOf(4) + lineOf(5)));
      source.complete();
    });
    source.next(bytesOf(lineOf(1) + lineOf(2) + lineOf(3)));
    expect(epcs).toEqual(['0001', '0002', '0003', '0004', '0005']);
  });
});
