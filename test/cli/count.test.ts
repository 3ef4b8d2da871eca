import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { itWithSignals, ndjson, rxfid, scratchFolder, startRxfid } from './rxfid.fixture.js';
import { PLAIN, served, SGTIN, until } from './scan.fixture.js';

const ABSENT = '3074257BF7194E4000001A99';
const QUICK = ['--min-duration', '300ms'];

function listFile(text) {
  const path = join(scratchFolder(), 'list.csv');
  writeFileSync(path, text);
  return path;
}

async function count(args, options) {
  const { simulator, port } = await served(options);
  const result = await rxfid(['count', port, ...QUICK, ...args]);
  expect(simulator.radioOn).toBe(false);
  return result;
}

const lastLine = ({ stdout }) => ndjson(stdout).at(-1);

it('counts a crowd, shows its progress, and ends by itself', async () => {
  const result = await count([], { scene: { crowds: [{ count: 60 }] } });
  expect(result.code).toBe(0);
  expect(ndjson(result.stdout)[0]).toMatchObject({ type: 'count', final: false });
  expect(lastLine(result)).toMatchObject({
    final: true,
    complete: true,
    count: 60,
    missing: [],
    unexpected: [],
  });
  expect(new Set(lastLine(result).epcs).size).toBe(60);
});

it.each([
  [[SGTIN, PLAIN.toLowerCase()], 0, [], []],
  [[SGTIN, PLAIN, ABSENT], 1, [ABSENT], []],
  [[SGTIN], 1, [], [PLAIN]],
])('checks against %j', async (epcs, code, missing, unexpected) => {
  const result = await count([
    '--expect',
    listFile(`EPC;Name\r\n${epcs.map((epc) => `"${epc}";Box`).join('\r\n')}`),
  ]);
  expect({ code: result.code, ...lastLine(result) }).toMatchObject({ code, missing, unexpected });
});

it('tells a person which product is short, and leaves out what a filter does', async () => {
  const list = listFile('GTIN,Qty\n80614141123458,3\n');
  const { code, stdout } = await count(['--expect', list, '--prefix', '30', '--format', 'text']);
  expect(code).toBe(1);
  expect(stdout).toMatch(/80614141123458 +1 of 3 +2 short/);
  expect(stdout).toMatch(/Not as expected: 1 of 3 matched, 2 missing, 0 unexpected.\n$/);
});

it('says that any tag of a product that is over could be the surplus', async () => {
  const scene = { crowds: [{ count: 2, epc: SGTIN }] };
  const list = listFile('GTIN,Qty\n80614141123458,1\n');
  const { stdout } = await count(['--expect', list, '--format', 'text'], { scene });
  expect(stdout).toMatch(/2 of 1 +1 over[^]*Unexpected\n {2}3074[^]*any would do/);
});

it('refuses a bad list before it opens the port', async () => {
  const { simulator, port } = await served();
  const { code, stdout, stderr } = await rxfid([
    'count',
    port,
    '--expect',
    listFile(`epc\n${SGTIN}\n3.03426E+23\n`),
  ]);
  expect({ code, stdout, stderr }).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(/row 3/i) });
  expect(simulator.commands).toEqual([]);
});

itWithSignals('gives its result so far when it is stopped', async () => {
  const { port } = await served();
  const { child, output, done } = startRxfid([
    'count',
    port,
    '--keep-counting',
    '--expect',
    listFile(`${SGTIN}\n${ABSENT}`),
  ]);
  await until(() => expect(output.stdout).toContain('"count":2'));
  child.kill('SIGINT');
  const result = await done;
  expect({ code: result.code, ...lastLine(result) }).toMatchObject({
    code: 1,
    missing: [ABSENT],
    unexpected: [PLAIN],
  });
});
