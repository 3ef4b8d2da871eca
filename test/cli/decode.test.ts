import { once } from 'node:events';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { rxfid, scratchFolder, startRxfid } from './rxfid.fixture.js';
import { eventsOf, PLAIN, SGTIN, until } from './scan.fixture.js';

const TRANSCRIPTS = fileURLToPath(new URL('../../../shared/transcripts', import.meta.url));

const BAD1 = 'BAD100000000000000000000';
const data = (hex) => ({ ok: true, data: hex });
const written = { xrd0: { ok: true, data: '', written: true } };
const banks = {
  xrd1: data('5F7D3000E2001AC1909F6580000EED95'),
  xrd2: data('E2003414011F0100'),
  xrd3: data('00000000'),
};
const locked = { ok: false, reason: 'tag-error', code: 4, message: 'memory locked' };

/** Reads as `[epc, rssi, xdata]`, and runs as `[reads, the reader's count, duration]`. */
const EXPECTED = {
  'antennas.log': { reads: [], runs: [] },
  'masks.log': { reads: [], runs: [] },
  'settings.log': { reads: [], runs: [] },
  'inventory-cut-start.log': {
    reads: [
      [BAD1, 11.1933],
      [BAD1, 11.1933],
      [PLAIN, 21.7643],
    ],
    runs: [[3, 6, 0x62]],
  },
  'inventory-loop-fields.log': {
    reads: [[PLAIN], [BAD1], ['BEEF00000000000000000006']],
    runs: [[3, 3, 0xfa]],
  },
  'inventory-t5.log': { reads: [[PLAIN], [BAD1], ['E2003412DC03011827047484']], runs: [[3, 3, 0x221]] },
  'lock.log': {
    reads: [data('1111111122222222'), locked].map((xrd0) => [
      'E2001AC1909F6580000EED95',
      28.1695,
      { xrd0, ...banks },
    ]),
    runs: [
      [1, 1, 0x4d],
      [1, 1, 0x4a],
    ],
  },
  'xdata-read.log': {
    reads: [undefined, { xrd0: data('E2003411B8020110') }].map((xdata) => [
      'E2003411B802011029356733',
      undefined,
      xdata,
    ]),
    runs: [
      [1, 1, 0x4a],
      [1, 1, 0x39],
    ],
  },
  'xdata-write.log': {
    reads: ['E2003411B802011029356733', 'AABBCCDDEEFF011029356733'].map((epc) => [epc, undefined, written]),
    runs: [
      [1, 1, 0x5e],
      [1, 1, 0x3c],
    ],
  },
  'xdata-write-retries.log': {
    reads: ['AAAABBBBCCCC011029356742', ...Array(6).fill('111122223333444429356742')].map((epc) => [
      epc,
      30.1244,
      written,
    ]),
    runs: [[7, 7, 0x14f]],
  },
};

describe.skipIf(!existsSync(TRANSCRIPTS))("the manual's exchanges", () => {
  it('are all listed here', () => {
    const logs = readdirSync(TRANSCRIPTS).filter((name) => name.endsWith('.log'));
    expect(logs.sort()).toEqual(Object.keys(EXPECTED).sort());
  });

  it.each(Object.entries(EXPECTED))(
    '%s gives its reads, XDATA and summaries',
    async (name, { reads, runs }) => {
      const { code, stdout, stderr } = await rxfid(['decode', join(TRANSCRIPTS, name)]);
      expect(code).toBe(0);
      expect(eventsOf(stdout, 'read').map(({ epc, pc, rssi, xdata }) => ({ epc, pc, rssi, xdata }))).toEqual(
        reads.map(([epc, rssi, xdata]) => ({ epc, pc: '3000', rssi, xdata })),
      );
      const summaries = eventsOf(stdout, 'stopped').map(({ summary }) => summary);
      expect(summaries.map((run) => [run.reads, run.readerCount, run.durationMs])).toEqual(runs);
      expect(stderr).not.toMatch(/Skipped|discarded/);
      expect(stderr.includes('3 reads that the reader counted never arrived')).toBe(
        name.includes('cut-start'),
      );
    },
  );
});

const line = (epc, ms, rest = '') =>
  `TAG=3000${epc} 908250 02 A 7 Q ${(ms & 0xffff).toString(16).padStart(4, '0')}${rest}\r\n`;
const decode = (input, ...flags) => rxfid(['decode', '-', ...flags], { input });

it("decides windows by the reader's clock, through its wrap", async () => {
  const log = Array.from({ length: 80 }, (_, n) => line(n < 10 && n % 2 ? PLAIN : SGTIN, n * 1000)).join('');
  const deduped = await decode(log, '--dedupe', '30s', '--prefix', '30');
  expect(eventsOf(deduped.stdout, 'read').map(({ time }) => time)).toEqual([0, 30_000, 60_000]);
  expect(deduped.stderr).toContain('5 reads filtered out');

  const { stdout } = await decode(
    log,
    '--depart-after',
    '5s',
    '--start-time',
    '2026-12-20T09:30Z',
    '--format',
    'csv',
  );
  expect(stdout.split('\n').map((row) => row.split(',', 3).join())).toEqual([
    'type,time,epc',
    `arrived,2026-12-20T09:30:00.000Z,${SGTIN}`,
    `arrived,2026-12-20T09:30:01.000Z,${PLAIN}`,
    `departed,2026-12-20T09:30:14.000Z,${PLAIN}`,
    '',
  ]);
});

it('reads a UTF-16 file, names its memory, and says where it first skipped a line', async () => {
  const file = join(scratchFolder(), 'putty.log');
  const log = `\ufeff\r\nMy notes\r\n[2026-12-20T09:30:00Z] ${line(PLAIN, 0, ' 2')}xrd0=e2003411\r\nka1234abcd\r\n`;
  writeFileSync(file, log, 'utf16le');
  const { code, stdout, stderr } = await rxfid(['decode', file, '--read', 'tid', '--antennas', '2']);
  expect(code).toBe(0);
  expect(eventsOf(stdout, 'read')).toMatchObject([
    { epc: PLAIN, time: Date.UTC(2026, 11, 20, 9, 30), xdata: { tid: data('E2003411') }, chip: { maker: 3 } },
  ]);
  expect(stderr).toContain('Skipped 2 lines of 5; the first is line 2.');
  expect(stdout + stderr).not.toMatch(/1234/);
});

it('warns that windows mean nothing in a log with no times', async () => {
  const { stderr } = await decode(`TAG=3000${PLAIN}\n`, '--dedupe', '1s');
  expect(stderr).toContain('no window ended');
});

it.each([
  ['an empty input', '', [], 'it is empty'],
  ['another kind of file', 'Dear diary\n', [], 'no reader output'],
  ['a newer capture', '{"format":"rxfid-capture","version":2}\n', [], 'Upgrade rxfid'],
  ['--min-rssi with no RSSI', `TAG=3000${PLAIN}\n`, ['--min-rssi', '9'], '--min-rssi cannot be used'],
  ['--antennas with no antenna', `TAG=3000${PLAIN}\n`, ['--antennas', '1'], '--antennas cannot be used'],
])('fails on %s', async (_name, input, flags, message) => {
  expect(await decode(input, ...flags)).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

it('names a file that it cannot read', async () => {
  const folder = scratchFolder();
  expect(await rxfid(['decode', folder])).toMatchObject({
    code: 1,
    stderr: `rxfid: Cannot read ${folder}: it is a folder.\n`,
  });
});

it('takes no more input than its output can hold, and loses none', async () => {
  const { child, done } = startRxfid(['decode', '-']);
  const lines = 60_000;
  let isAllTaken = false;
  child.stdout.pause();
  child.stdin.end(line(PLAIN, 0).repeat(lines), () => (isAllTaken = true));
  await until(() => expect(child.stdout.readableLength).toBeGreaterThan(0));
  // Meanwhile another process, whose output is read, gets through the same input.
  await decode(line(PLAIN, 0).repeat(lines));
  expect(isAllTaken).toBe(false);
  child.stdout.resume();
  expect(eventsOf((await done).stdout, 'read')).toHaveLength(lines);
});

it.each([
  ['a signal', (child) => child.kill('SIGINT')],
  [
    'a closed pipe',
    (child) => child.stdout.destroy() && child.stdin.write(line(PLAIN, 0).repeat(2).slice(6)),
  ],
])('ends well on %s while its input stays open', async (_name, end) => {
  const { child, done } = startRxfid(['decode', '-']);
  child.stdin.write(`${line(PLAIN, 0).repeat(2)}TAG=30`);
  await once(child.stdout, 'data');
  end(child);
  expect(await done).toMatchObject({ code: 0, stderr: expect.not.stringMatching(/rxfid:|Discarded/) });
});
