import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { rxfid } from './rxfid.fixture.js';

async function helpOf(path) {
  const { code, stdout } = await rxfid([...path, '--help']);
  expect(code).toBe(0);
  const names = /\nCommands:\n(.*?)\n\n/s.exec(`${stdout}\n`)?.[1].match(/(?<=^ {2})(?!help)\w+/gm) ?? [];
  const pages = [{ path, text: stdout }];
  for (const name of names) pages.push(...(await helpOf([...path, name])));
  return pages;
}

it('has an example in every help page, and every command and flag in the reference', async () => {
  const reference = readFileSync(new URL('../../docs/cli.md', import.meta.url), 'utf8');
  const pages = await helpOf([]);
  expect(pages.map(({ path }) => path.join(' '))).toEqual(expect.arrayContaining(['scan', 'epc encode']));
  for (const { path, text } of pages) {
    const command = ['rxfid', ...path].join(' ');
    expect(text).toMatch(new RegExp(`Examples?:\\n.*${command}`, 's'));
    const flags = text.match(/(?<=^ {2}(?:-\w, )?)--[\w-]+/gm);
    expect([command, ...flags].filter((word) => !reference.includes(word))).toEqual([]);
  }
});

it('lists the commands in one style', async () => {
  const { stdout } = await rxfid(['--help']);
  const list = /\nCommands:\n(.*?)\n\n/s.exec(stdout)[1];
  expect(list).not.toMatch(/ {2}[A-Z][a-z]|\.$/m);
});

it.each([
  ['', 'Usage'],
  ['scna', 'Did you mean scan?'],
  ['scan', 'port'],
  ['scan tcp://nowhere', 'tcp://host:port'],
  ['scan sim --duration 5', 'unit'],
  ['scan sim --format xml', 'ndjson'],
  ['scan sim --antennas 1,5', 'from 1 to 4'],
  ['scan sim --prefix 30G', 'hex digits'],
  ['scan sim --min-rssi -60', 'not dBm'],
  ['scan sim --min-rssi 9 --mode T', '--min-rssi needs one of the modes T2, T4, T6'],
  ['scan sim --read tid --mode T4', '--read needs'],
  ['scan sim --read epc', 'BANK:ADDRESS:WORDS'],
  ['scan sim --read user,user:4:2', 'Two reads are called user'],
  ['scan sim --read tid,user:0:16', '--read needs 5 descriptors'],
  ['scan sim --key tid', '--read tid'],
  ['scan sim --match 80614141123450', '--match: '],
  ['scan sim --q 9', 'from 0 to 8'],
  ['scan replay:a --q 4', '--q needs a reader'],
  ['scan sim --speed 2', 'replay:'],
  ['scan replay:a --record b', 'cannot record a replay'],
  ['scan sim --read-point urn:x:y', '--format epcis'],
  ['scan sim --format epcis --biz-step lunch', '--biz-step is "lunch"'],
  ['scan sim --mqtt-wait', '--mqtt-wait needs --mqtt'],
  ['scan sim --mqtt broker', 'mqtt://'],
  ['decode - --start-time 01/02/2026', '2026-12-20'],
  ['simulate', '--pty or --tcp'],
  ['simulate --pty --tcp 0', 'cannot be used with'],
  ['simulate --tcp 0 --quirk stopLine=odd', 'count-first'],
  ['epc decode', 'Nothing to convert'],
  ['epc encode urn:epc:id:sgtin:0614141.812345.6789', '--filter'],
  ['epc encode (01)80614141123458(21)6789 --filter 1', '--company-prefix-digits'],
])('rxfid %s is wrong usage', async (line, hint) => {
  const { code, stdout, stderr } = await rxfid(line.split(' ').filter(Boolean));
  expect({ code, stdout, stderr }).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(hint) });
  expect(stderr).not.toMatch(/^ +at /m);
});
