import { writeFileSync } from 'node:fs';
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

it.each([['epc', 'decode', HEX], ['--help']])('rxfid %s loads no heavy library', async (...args) => {
  const folder = scratchFolder();
  const hooks = `export async function resolve(name, context, next) {
    if (/^(rxjs|io-ts|fp-ts|mqtt|serialport)/.test(name)) throw new Error('Loaded ' + name);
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
