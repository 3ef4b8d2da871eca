import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { ndjson, rxfid, scratchFolder } from './rxfid.fixture.js';

const HEX = '3074257BF7194E4000001A85';
const PLAIN = 'E2003411B801010861355058';
const FIELDS = {
  hex: HEX,
  tagUri: 'urn:epc:tag:sgtin-96:3.0614141.812345.6789',
  idUri: 'urn:epc:id:sgtin:0614141.812345.6789',
  gtin: '80614141123458',
};

it.each([
  ['decode', HEX.toLowerCase()],
  ['decode', FIELDS.tagUri],
  ['encode', FIELDS.tagUri],
  ['encode', FIELDS.idUri, '--filter', '3'],
  ['encode', '(01)80614141123458(21)6789', '--filter', '3', '--company-prefix-digits', '7'],
])('epc %s %s gives the hex, both URIs and the GTIN', async (...args) => {
  const { code, stdout } = await rxfid(['epc', ...args, '--format', 'ndjson']);
  expect(code).toBe(0);
  expect(ndjson(stdout)).toMatchObject([FIELDS]);
});

it('encodes to bare hex, for a script to use', async () => {
  expect(await rxfid(['epc', 'encode', FIELDS.tagUri])).toMatchObject({ code: 0, stdout: `${HEX}\n` });
});

it('takes a tag with no GS1 EPC as an ordinary result', async () => {
  const { code, stdout } = await rxfid(['epc', 'decode', HEX, PLAIN]);
  expect(code).toBe(0);
  expect(stdout).toMatch(/GTIN +80614141123458\n.*\n\nHex +E200.*Not GS1.*urn:epc:raw:96/s);
});

it('does not misread a PC word and an EPC together', async () => {
  const { code, stdout, stderr } = await rxfid(['epc', 'decode', `3000${PLAIN}`]);
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr).toMatch(new RegExp(`PC word.*${PLAIN}`));
});

it.each([
  ['utf8', '\n'],
  ['utf8', '\r'],
  ['utf16le', '\r\n'],
])('reads lines in %s ended by %j, and goes on after a bad one', async (encoding, end) => {
  const input = Buffer.from([`\ufeff${HEX}`, '', 'oops', `  ${PLAIN}`].join(end), encoding);
  const { code, stdout, stderr } = await rxfid(['epc', 'decode', '--format', 'csv'], { input });
  expect(code).toBe(1);
  expect(stdout.split('\n').map((row) => row.split(',')[0])).toEqual(['hex', HEX, PLAIN, '']);
  expect(stderr).toMatch(/^rxfid: Line 3: .*oops.*\n$/);
});

it.each([
  ['list-quoted.txt', /^$/],
  ['list-two-columns.txt', /column B/],
])('finds the one EPC of %s', async (name, message) => {
  const input = readFileSync(new URL(`epc-cases/${name}`, import.meta.url));
  const { code, stdout, stderr } = await rxfid(['epc', 'decode', '--format', 'ndjson'], { input });
  expect([code, ndjson(stdout)]).toMatchObject([0, [FIELDS]]);
  expect(stderr).toMatch(message);
});

it.each([`${HEX}\t12`, `${HEX} 1200`])('does not join the two cells of the argument %j', async (arg) => {
  const { stdout, stderr } = await rxfid(['epc', 'decode', arg]);
  expect(stdout).not.toContain(`${HEX}12`);
  expect(stderr).toMatch(/column B|run together/);
});

it('writes a workbook that it can read again, with every digit', async () => {
  const file = join(scratchFolder(), 'epcs.xlsx');
  const epcs = ['303426000000000000001234', '000000000000000000001234'];
  expect(await rxfid(['epc', 'decode', ...epcs, '--output', file])).toMatchObject({ code: 0, stdout: '' });
  const { stdout } = await rxfid(['epc', 'decode', '--file', file, '--format', 'ndjson']);
  expect(ndjson(stdout).map(({ hex }) => hex)).toEqual(epcs);
});

it.each([
  [
    ['(01)79521141123453(21)32a/b(17)220630', '--scheme', 'DSGTIN+', '--filter', '3'],
    /Scheme +dsgtin\+.*Expires \(17\) +220630/s,
  ],
  [['sscc++:0:https://id.example.com/00/095201234567891235'], /Link on host +https:\/\/id\.example\.com\/00/],
  [['text:Box-0042'], /Text +Box-0042\n/],
])('encodes %j, and decodes it again', async (args, shown) => {
  const { stdout: input } = await rxfid(['epc', 'encode', ...args]);
  expect(await rxfid(['epc', 'decode'], { input })).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(shown),
  });
});

it.each([[['4D04A0E38C21', '--pc', '19A1']], [['urn:epc:raw:48.xA1.x4D04A0E38C21']]])(
  'shows the ISO identifier of %j',
  async (args) => {
    expect((await rxfid(['epc', 'decode', ...args])).stdout).toMatch(/ISO AFI +A1\nIdentifier +SPR 880\n/);
  },
);

it.each([['epc', 'decode', HEX], ['--help']])('rxfid %s loads no heavy library', async (...args) => {
  const folder = scratchFolder();
  const hooks = `export async function resolve(name, context, next) {
    if (/^(rxjs|io-ts|fp-ts|mqtt|serialport|csv-parse)/.test(name)) throw new Error('Loaded ' + name);
    return next(name, context);
  }`;
  writeFileSync(join(folder, 'hooks.mjs'), hooks);
  writeFileSync(
    join(folder, 'guard.mjs'),
    "(await import('node:module')).register('./hooks.mjs', import.meta.url);",
  );
  const env = { NODE_OPTIONS: `--import=${pathToFileURL(join(folder, 'guard.mjs'))}` };

  expect(await rxfid(args, { env })).toMatchObject({ code: 0 });
  expect(await rxfid(['decode', '-'], { env })).toMatchObject({ stderr: expect.stringContaining('Loaded') });
});
