import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { rxfid, scratchFolder } from './rxfid.fixture.js';
import { eventsOf, PLAIN, SGTIN } from './scan.fixture.js';

const decode = (input, ...flags) => rxfid(['decode', '-', ...flags], { input });
const lines = (count) =>
  Array.from({ length: count }, (_, n) => `TAG=3000${String(n * 7919).padStart(24, '0')}\r\n`).join('');

it.each([
  ['log-unix-time.log', [1_797_759_001_000]],
  ['log-syslog-time.log', [Date.UTC(1970, 11, 20, 9, 30, 1)]],
  ['log-two-encodings.log', [0, 98, 65_536, 65_634]],
])('finds the reads of %s, with their times', async (name, times) => {
  const { code, stdout, stderr } = await rxfid([
    'decode',
    fileURLToPath(new URL(`decode-cases/${name}`, import.meta.url)),
  ]);
  expect(code).toBe(0);
  expect(eventsOf(stdout, 'read').map(({ time }) => time)).toEqual(times);
  expect(stderr).not.toContain('Skipped');
});

it('says why TAG= lines give no read, and fails', async () => {
  const { code, stderr } = await decode(`READY>t5\nTAG=${PLAIN}\nTAG=${PLAIN}\n`);
  expect(code).toBe(1);
  expect(stderr).toMatch(/Found no read in standard input\. Line 2 .*PC word/);
});

it('reads gzip, in several parts and with zeros after it', async () => {
  const part = gzipSync(lines(3000));
  const { code, stdout } = await decode(Buffer.concat([part, part, Buffer.alloc(20_000)]));
  expect([code, eventsOf(stdout, 'read').length]).toEqual([0, 6000]);
});

it('gives what comes before the cut in gzip, and says so', async () => {
  const { code, stdout, stderr } = await decode(gzipSync(lines(3000)).subarray(0, -8));
  expect([code, eventsOf(stdout, 'read').length]).toEqual([0, 3000]);
  expect(stderr).toContain('was cut off');
});

it.each([
  [
    'damaged gzip',
    Buffer.concat([gzipSync(lines(9)).subarray(0, -8), Buffer.alloc(8)]),
    'gzip data is damaged',
  ],
  ['a ZIP archive', Buffer.from('PK\x03\x04 and more\n'), 'is a ZIP archive'],
])('fails on %s', async (_name, input, message) => {
  expect(await decode(input)).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
});

it.each(['ndjson', 'csv'])('gives a scan in %s back as it was, and filters it again', async (format) => {
  const scene = join(scratchFolder(), 'scene.json');
  const tags = [SGTIN, PLAIN].map((epc, at) => ({ epc, rssi: 28 - 14 * at, user: at ? '' : '00001234' }));
  writeFileSync(scene, JSON.stringify({ version: 1, tags }));
  const flags = ['--gs1', '--format', format];
  const scan = await rxfid([
    'scan',
    `sim:${scene}`,
    '--mode',
    'T6',
    '--rounds',
    '5',
    '--read',
    'tid,user',
    ...flags,
  ]);
  expect(scan.stdout).toContain(PLAIN);

  expect(await decode(gzipSync(scan.stdout), ...flags)).toMatchObject({ code: 0, stdout: scan.stdout });
  const { stdout } = await decode(scan.stdout, '--match', '80614141123458', '--dedupe', '1m');
  expect(eventsOf(stdout, 'read').map(({ epc }) => epc)).toEqual([SGTIN]);
});
