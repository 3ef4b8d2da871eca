import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { rxfid } from './rxfid.fixture.js';

function commandLines(help) {
  const sections = help.split('\n\n').map((section) => section.split('\n'));
  const isCommands = ([heading, first = '']) =>
    /^(?!Argument|Example).*:$/.test(heading) && /^ {2}\w/.test(first) && !heading.startsWith('Guards');
  return sections.filter(isCommands).flatMap(([, ...lines]) => lines);
}

async function helpOf(path) {
  const { code, stdout } = await rxfid([...path, '--help']);
  expect(code).toBe(0);
  const names = commandLines(stdout).flatMap((line) => /^ {2}(?!help)(\w+)/.exec(line)?.[1] ?? []);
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
    expect(text.split('\n').filter((line) => line.length > 80)).toEqual([]);
    const flags = text.match(/(?<=^ {2}(?:-\w, )?)--[\w-]+/gm);
    expect([command, ...flags].filter((word) => !reference.includes(word))).toEqual([]);
  }
});

it('lists the commands in one style', async () => {
  const { stdout } = await rxfid(['--help']);
  const list = commandLines(stdout).join('\n');
  expect(list).toContain('scan');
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
  ['scan sim --read tid,user:0:16', '--read: xdata needs 5 descriptors'],
  ['scan sim --key tid', '--read tid'],
  ['scan sim --match 80614141123450', '--match: '],
  ['scan sim --mask tid:E2', 'BANK:BIT:HEX'],
  ['scan sim --mask tid:0:E2/9', 'from 1 to 8'],
  ['scan sim --mask tid:0:E2 --prefix 30', 'cannot be used with'],
  ['scan sim --mask tid:0:E2 --mode T2', '--mask needs one of the modes'],
  ['scan sim --attenuation 7', 'from 8 to 19'],
  ['scan sim --passes --presence', '--passes does not go with'],
  ['scan sim --format table --output a.txt', '--output needs'],
  ['scan sim --record a --output ./a', 'the same file'],
  ['decode a.csv --output a.csv', 'the file that is being read'],
  ['lock sim', '--tag, --tid or --nearest; and --lock or --unlock'],
  ['config sim --set power=3', 'The names are q, session'],
  ['config sim --set q=9', 'q must be a whole number from 0 to 8'],
  ['config sim --set attenuation=5', '--allow attenuation'],
  ['tune sim --attenuation 5', '--allow attenuation'],
  ['tune replay:a', 'needs a reader'],
  ['scan sim --q 9', 'from 0 to 8'],
  ['scan replay:a --q 4', '--q needs a reader'],
  ['scan sim --speed 2', 'replay:'],
  ['scan replay:a --record b', 'cannot record a replay'],
  ['scan sim --read-point urn:x:y', '--format epcis'],
  ['scan sim --format epcis --biz-step lunch', '--biz-step: '],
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

it.each([
  'write sim --pasword=5EC2E700',
  'write sim --pasword 5EC2E700',
  'write sim -p5EC2E700',
  'write sim --password5EC2E700',
  'write sim --dry-run=5EC2E700',
  'write sim --tag --password=5EC2E700',
  'read sim --words --password=5EC2E700',
  '--password=5EC2E700 write sim',
  'password=5EC2E700',
  'scan sim --mqqt=mqtt://me:5EC2E700@broker',
])('rxfid %s does not show the password', async (line) => {
  const { code, stdout, stderr } = await rxfid(line.split(' '));
  expect(code).toBe(2);
  expect(stdout + stderr).not.toMatch(/5EC2E700/i);
});

it('completes commands, flags and choices', async () => {
  const offered = async (...words) =>
    (await rxfid(['complete', '--', ...words])).stdout.match(/^[\w:-]+(?=\t)/gm);
  expect(await offered('co')).toEqual(expect.arrayContaining(['count', 'config']));
  expect(await offered('scan', 'sim', '--att')).toEqual(['--attenuation']);
  expect(await offered('scan', 'sim', '--format', 'x')).toEqual(['xlsx']);
  // The directive 0 leaves the shell free to offer file names.
  expect((await rxfid(['complete', '--', 'count', 'sim', '--expect', ''])).stdout).toBe(':0\n');
  expect((await rxfid(['completion', 'bash'])).stdout).toContain('rxfid complete --');
});
