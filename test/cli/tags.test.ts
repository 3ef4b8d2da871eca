import { createSimulator } from '@rxfid/simulator';
import { serveTcp } from '@rxfid/simulator/node';
import { spawn } from '@lydell/node-pty';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BIN, ndjson, rxfid, startRxfid } from './rxfid.fixture.js';

const APPLE = '3074257BF7194E4000001A85';
const PEAR = '3074257BF7194E4000001A86';
const SECRET = '5EC12E71';
const TID = 'E28011602000000000000001';

async function served(...tags) {
  const sim = createSimulator({ scene: { tags } });
  const server = await serveTcp(sim);
  onTestFinished(() => server.close());
  return {
    sim,
    tag: sim.tags[0],
    on: (command, ...flags) => [command, server.address, '--tag', APPLE, ...flags],
  };
}

test('writes memory and reads it back', async () => {
  const { on } = await served({ epc: APPLE, userWords: 4 });
  expect((await rxfid(on('write', '--bank', 'user', '--address', '1', '--data', 'cafe f00d'))).code).toBe(0);
  expect(await rxfid(on('read', '--bank', 'user', '--words', '4'))).toMatchObject({
    code: 0,
    stdout: '0000CAFEF00D0000\n',
    stderr: '',
  });
});

test('reads a whole bank, shows a whole tag without its password, and says how much there is', async () => {
  const { on } = await served({
    epc: APPLE,
    chip: 'higgs-4',
    user: '4C6F742031370000',
    accessPassword: SECRET,
  });
  expect((await rxfid(on('read', '--bank', 'user', '--address', '2'))).stdout).toBe(
    `3137${'0000'.repeat(5)}\n`,
  );
  const { stdout } = await rxfid(on('read'));
  expect(stdout).toMatch(/Chip +Alien Technology Higgs-4\n[^]*User text +Lot 17\nAccess password +set;/);
  expect(stdout).toMatch(
    /User memory: 8 words \(128 bits\)\n +0 {2}4C6F 7420 3137 (0000 ){5} Lot 17\.{10}\n/,
  );
  expect(stdout).not.toMatch(/5EC1|2E71/);
  expect(await rxfid(on('read', '--bank', 'user', '--words', '9'))).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/That bank has 8 words/),
  });
});

test('writes text over a longer text, and leaves what follows that', async () => {
  const { on, tag } = await served({ epc: APPLE, user: '48656C6C6F210000CAFE' });
  expect((await rxfid(on('write', '--text', 'Hi', '--epc', 'text:Box-0042'))).code).toBe(0);
  expect([tag.epc, tag.memory.user]).toEqual(['426F782D30303432', '4869000000000000CAFE']);
});

test('lists twins, and writes the one that --tid picks', async () => {
  const { on, sim } = await served({ epc: APPLE }, { epc: APPLE });
  const write = on('write', '--epc', 'urn:epc:tag:sgtin-96:3.0614141.812345.6790');
  expect(await rxfid(write)).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(`ambiguous: [^]*${TID}`),
  });
  const { stdout } = await rxfid([...write, '--tid', TID, '--format', 'ndjson']);
  expect(ndjson(stdout)).toMatchObject([{ status: 'verified', tag: { epc: PEAR, tid: TID } }]);
  expect(sim.tags.map(({ epc }) => epc)).toEqual([PEAR, APPLE]);
});

test('takes passwords from the environment, and prints none', async () => {
  const { on, tag } = await served({ epc: APPLE });
  const runs = [
    await rxfid(on('write', '--set-password', '--set-kill-password'), {
      env: { RXFID_NEW_PASSWORD: SECRET, RXFID_KILL_PASSWORD: SECRET },
    }),
    await rxfid(on('lock', '--lock', 'epc,access-password'), { env: { RXFID_PASSWORD: SECRET } }),
    await rxfid(on('write', '--epc', PEAR)),
    await rxfid(on('write', '--epc', PEAR, '--password', `${SECRET}0`)),
    await rxfid(on('kill', '--yes'), { env: { RXFID_KILL_PASSWORD: SECRET } }),
  ];
  expect(runs.map(({ code }) => code)).toEqual([0, 0, 1, 2, 0]);
  expect(JSON.stringify(runs)).not.toContain(SECRET);
  expect([tag.epc, tag.locks.epc, tag.killed]).toEqual([APPLE, 'locked', true]);
});

test.each([
  [['write', '--epc', PEAR], `write the EPC ${PEAR} to`],
  [['lock', '--lock', 'epc', '--permanent', '--password', SECRET], 'permanently lock epc of'],
  [['kill', '--kill-password', SECRET], 'kill'],
])('%j with --dry-run arms nothing', async (args, plan) => {
  const { on, sim } = await served({ epc: APPLE, accessPassword: SECRET, killPassword: SECRET });
  const { code, stdout } = await rxfid(on(...args, '--dry-run'));
  expect([code, stdout]).toEqual([
    0,
    expect.stringContaining(`Would ${plan} the tag with EPC ${APPLE}, TID ${TID}`),
  ]);
  expect(sim.commands.filter((command) => /^(XW.1|KL1|KK1)/.test(command))).toEqual([]);
});

test.each([
  ['yes\r', 0, true],
  ['y\r', 1, false],
  ['\x03', 1, false],
])('kill asks on a terminal, and is answered %j', async (answer, code, killed) => {
  const { on, tag } = await served({ epc: APPLE, killPassword: SECRET });
  const terminal = spawn(process.execPath, [BIN, ...on('kill', '--kill-password', SECRET)], {});
  const exit = new Promise((resolve) => terminal.onExit(resolve));
  let screen = '';
  terminal.onData((text) => (screen += text));
  await vi.waitFor(() => expect(screen).toContain('Type yes'), 50_000);
  terminal.write(answer);
  expect([(await exit).exitCode, tag.killed]).toEqual([code, killed]);
});

test('a terminal gets the plan of a dry run wrapped between words', async () => {
  const { on } = await served({ epc: APPLE });
  const terminal = spawn(process.execPath, [BIN, ...on('write', '--epc', APPLE, '--dry-run')], { cols: 80 });
  let screen = '';
  terminal.onData((text) => (screen += text));
  await vi.waitFor(() => expect(screen).toMatch(/RSSI.*\r\n/), 50_000);
  expect(screen).toContain(`Would write the EPC ${APPLE} to the tag with EPC\r\n${APPLE}, TID `);
});

test('Ctrl-C during a write leaves nothing armed, and is not reported as success', async () => {
  const { on, sim } = await served({ epc: APPLE, userWords: 2000 });
  const { child, done } = startRxfid(
    on('write', '--bank', 'user', '--address', '0', '--data', 'ABCD'.repeat(400)),
  );
  await vi.waitFor(() => expect(sim.tags[0].memory.user).toMatch(/^(ABCD){32}/), 50_000);
  child.kill('SIGINT');
  expect(await done).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/unknown: [^]*Last read: ABCD/),
  });
  expect([sim.armed, sim.settings.target]).toEqual([[], 0]);
});

test.each([
  [['read', 'sim', '--bank', 'user', '--words', '1'], /--tag, --tid or --nearest/],
  [['read', 'sim', '--tag', '', '--bank', 'user', '--words', '1'], /--tag: /],
  [['write', 'sim'], /--tid or --nearest; and --epc, --data, --text/],
  [['kill', 'sim'], /--tid or --nearest; and --kill-password or RXFID_KILL_PASSWORD/],
  [['read', 'sim', '--tag', APPLE, '--words', '2'], /need --bank/],
  [['write', 'sim', '--tag', APPLE, '--epc', `3000${PEAR}`], /--epc: .*PC word/],
  [['write', 'sim', '--tag', APPLE, '--bank', 'epc', '--data', 'ABCD'], /--address 2/],
  [['write', 'sim', '--tag', APPLE, '--bank', 'user', '--address', '0', '--data', 'ABC'], /--data must be/],
  [['lock', 'sim', '--tag', APPLE, '--lock', 'all', '--password', SECRET], /--lock takes/],
  [['lock', 'sim', '--tag', APPLE, '--lock', 'epc'], /--password or RXFID_PASSWORD/],
  [['lock', 'sim', '--tag', APPLE, '--unlock', 'epc', '--permanent', '--password', SECRET], /Add --yes/],
  [['kill', 'sim', '--tag', APPLE, '--kill-password', SECRET], /Add --yes/],
])('%j is wrong usage', async (args, message) => {
  expect(await rxfid(args)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test.each([
  [`--pasword=${SECRET}`],
  ['--pasword', SECRET],
  ['--password', SECRET.slice(0, 4), SECRET.slice(4)],
  ['--bank', '--password', SECRET],
  [`--password${SECRET}`],
])('the mistyped %s shows no password', async (...flags) => {
  const { code, stderr } = await rxfid(['write', 'sim', '--tag', APPLE, '--data', 'ABCD', ...flags]);
  expect(code).toBe(2);
  expect(stderr).not.toMatch(/5EC1|2E71/);
});
