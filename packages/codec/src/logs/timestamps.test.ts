import { expect, it } from 'vitest';
import { A, decoded } from './logs.fixture.js';

const TAG = `TAG=3000${A}`;
const utc = Date.UTC(2026, 11, 20, 17, 6, 7, 120);
const local = new Date(2026, 11, 20, 17, 6, 7, 120).getTime();
const timeOfDay = Date.UTC(1970, 0, 1, 17, 6, 7, 120);
const times = (...args) => decoded(...args).reads.map(({ time }) => time);

it.each([
  ['[2026-12-20T17:06:07.120Z]', utc, 'dates'],
  ['[2026-12-20t12:06:07.12-05:00]', utc, 'dates'],
  ['[2026-12-20 22:36:07,120456 +0530]', utc, 'dates'],
  ['[2026-12-20 17:06:07.120 UTC]', utc, 'dates'],
  ['[2026-12-20 17:06:07.120]', local, 'dates'],
  ['[2026/12/20 5:06:07.120 PM]', local, 'dates'],
  ['[20.12.2026 17:06:07.120]', local, 'dates'],
  ['[Sun Dec 20 17:06:07.120 2026]', local, 'dates'],
  ['[20-Dec-2026 17:06:07.120] [COM3]', local, 'dates'],
  ['2026-12-20T17:06:07.120Z', utc, 'dates'],
  ['[20/Dec/2026:18:06:07.120 +0100]', utc, 'dates'],
  ['[2026-12-20_17:06:07.120]', local, 'dates'],
  ['[20261220T170607.120Z]', utc, 'dates'],
  ['dock-3 20261220T170607.120Z', utc, 'dates'],
  [`[${utc}]`, utc, 'dates'],
  [`[${utc / 1000}]`, utc, 'dates'],
  ['[17:06:07.120]', timeOfDay, 'timestamps'],
  ['[17:06:07:120]', timeOfDay, 'timestamps'],
  ['17:06:07.120 ->', timeOfDay, 'timestamps'],
  ['[01/02/2026 17:06:07.120]', timeOfDay, 'timestamps'],
  ['[Dec 20 17:06:07.120]', timeOfDay, 'timestamps'],
  ['[   12.345678 0.000120]', 12_346, 'timestamps'],
  ['[17]', 0, 'none'],
])('reads %s', (prefix, time, timing) => {
  expect(decoded([`${prefix} ${TAG}`])).toMatchObject({ reads: [{ epc: A, time }], report: { timing } });
});

it('takes the day from the start time, and goes on past midnight', () => {
  const at = (day, ...clock) => new Date(2026, 11, day, ...clock).getTime();
  const lines = [`[23:59:59] ${TAG}`, `[00:00:01] ${TAG}`];
  expect(times(lines, { startTime: at(20, 9) })).toEqual([at(20, 23, 59, 59), at(21, 0, 0, 1)]);
});

it("prefers a line's timestamp to the reader's clock, and to that of its memory results", () => {
  const lines = [`[1.0] ${TAG} 908250 02 A 7 Q 0000`, '[1.5] XRD0=E200', `[9.0] ${TAG} 908250 02 A 7 Q 0010`];
  expect(times(lines)).toEqual([1000, 9000]);
});

it("follows the reader's clock after a timestamp that stands only in the title", () => {
  const lines = [`[${utc}] Log opened`, `${TAG} 908250 02 A 7 Q 0100`, `${TAG} 908250 02 A 7 Q 0110`];
  expect(times(lines)).toEqual([utc, utc + 16]);
});
