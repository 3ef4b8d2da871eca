import fc from 'fast-check';
import { stripVTControlCharacters } from 'node:util';
import { expect, it } from 'vitest';
import { Tally } from '../report/tally.js';
import { finalTable, liveFrame } from './frame.js';
import { painted, unpainted } from './style.js';
import { Rate, TagRows } from './tag-rows.js';

const epc = (serial) => serial.toString(16).toUpperCase().padStart(24, '0');
const read = (serial, fields = {}) => ({ type: 'read', epc: epc(serial), pc: '3000', time: 0, ...fields });

function viewOf(events, settings = {}) {
  const { key, maxRows } = settings;
  const rows = new TagRows(key, maxRows);
  const tally = new Tally({ sayOften() {}, sayOnce() {} });
  for (const event of events) {
    rows.add(event);
    if (event.type === 'read') tally.keep(event);
  }
  return {
    rows,
    tally,
    name: 'sim',
    now: 0,
    width: 79,
    height: 24,
    paint: unpainted,
    hint: 'Stop.',
    ...settings,
  };
}

it('shows the count, strength, antenna, age and rate of a tag', () => {
  const reads = Array.from({ length: 1200 }, (_, n) => read(1, { time: n * 100, rssi: 16.5, antenna: 2 }));
  const [status, , heading, row] = liveFrame(viewOf(reads, { now: 119_950, width: 100 }));
  expect(status).toMatch(/^● connected {2}sim {2}1 tag · 1,200 reads · 10\/s/);
  expect(heading).toMatch(/^EPC +COUNT +RSSI +ANT +LAST SEEN +READS\/S$/);
  expect(row.split(/ +/)).toEqual([epc(1), '1,200', '16.5', '████████', '2', 'now', '10.0']);
});

it('has no bar for reads with no RSSI', () => {
  expect(
    liveFrame(viewOf([read(1)]))[3]
      .split(/ +/)
      .slice(0, 4),
  ).toEqual([epc(1), '1', '-', '-']);
});

it('fits any window, with any tags', () => {
  const tag = fc.record({
    epc: fc.integer({ min: 0, max: 31 }).map((words) => 'ABCD'.repeat(words)),
    rssi: fc.option(fc.double({ min: 3, max: 33.0103, noNaN: true }), { nil: undefined }),
    xdata: fc.constantFrom(undefined, { user: { ok: true, data: 'F'.repeat(128) } }),
  });
  const size = (max) => fc.integer({ min: 1, max });
  const property = fc.property(fc.array(tag), size(200), size(30), (tags, width, height) => {
    const settings = {
      width,
      height,
      paint: painted,
      name: 'n'.repeat(90),
      notice: `\x1b[2J\n${'x'.repeat(300)}`,
    };
    const view = viewOf(
      tags.map((fields) => read(0, fields)),
      settings,
    );
    const frame = liveFrame(view);
    expect(frame.length).toBeLessThanOrEqual(height);
    expect(frame.join('')).not.toContain('\n');
    for (const line of [...frame, ...finalTable(view)]) {
      expect(stripVTControlCharacters(line).length).toBeLessThanOrEqual(width);
    }
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

it('shows the tags that are still being read when 5,000 do not fit', () => {
  const reads = Array.from({ length: 5000 }, (_, n) => read(n, { time: n === 4321 ? 9000 : 0 }));
  const frame = liveFrame(viewOf(reads, { now: 9000 }));
  expect(frame).toHaveLength(24);
  expect(frame.join('\n')).toContain(epc(4321));
  expect(frame.at(-1)).toBe('4,981 more tags. Last new tag: 9s ago. Stop.');
});

it('keeps the memory that was asked for in 80 columns, and says what it hid', () => {
  const xdata = { tid: { ok: true, data: 'E2801160200074CF085409A1' }, user: { ok: true, data: 'CAFEF00D' } };
  const view = viewOf([read(1, { rssi: 20, xdata })]);
  for (const lines of [liveFrame(view), finalTable(view)]) {
    expect(lines.join('\n')).toMatch(
      /20\.0 .*E2801160200074CF085409A1 +CAFEF00D\nNarrow window: hid LAST SEEN, READS\/S\./,
    );
  }
  expect(finalTable(viewOf([read(1, { rssi: 20 })]))).toHaveLength(2);
});

it('does not fade a tag of a crowd whose turn has not come', () => {
  const firstRowAfter = (reads) => {
    const others = Array.from({ length: reads }, (_, n) => read(1 + (n % 15), { time: n * 200 }));
    const paint = (look, text) => `${look}:${text}`;
    return liveFrame(viewOf([read(0), ...others], { now: reads * 200, paint }))[3];
  };
  expect(firstRowAfter(40)).not.toMatch(/^dim/);
  expect(firstRowAfter(80)).toMatch(/^dim/);
});

it('keeps both ends of a long EPC', () => {
  const row = liveFrame(viewOf([read(0, { epc: `1111${'0'.repeat(116)}9999` })]))[3];
  expect(row).toMatch(/^11110+…0+9999 /);
});

it('shows that the link is down', () => {
  const view = viewOf([]);
  view.tally.follow({ state: 'reconnecting', attempt: 3, error: new Error('Unplugged.') });
  expect(liveFrame(view)[0]).toContain('reconnecting, attempt 3');
});

it('forgets the quietest tags at its limit, and says so', () => {
  const view = viewOf(
    Array.from({ length: 11 }, (_, n) => read(n, { time: n === 0 ? 99 : n })),
    { maxRows: 10 },
  );
  expect(view.rows.all.map((row) => row.epc)).toEqual([0, 3, 4, 5, 6, 7, 8, 9, 10].map(epc));
  expect(finalTable(view).at(-1)).toMatch(/^2 more rows/);
});

it('keeps memory that was read once when a later read of it fails', () => {
  const results = [
    { ok: true, data: 'CAFE' },
    { ok: false, message: 'no answer' },
  ];
  const view = viewOf(results.map((user) => read(1, { xdata: { user } })));
  expect(finalTable(view)[1]).toMatch(/CAFE$/);
});

it('lets a rate fall to nothing when the reads stop', () => {
  const rate = new Rate();
  for (let time = 0; time <= 1000; time += 10) rate.add(time);
  expect(rate.at(1005)).toBeCloseTo(100, -1);
  expect(rate.at(30_000)).toBeCloseTo(0);
});
