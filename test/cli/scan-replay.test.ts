import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { itWithSignals, rxfid, scratchFolder, startRxfid } from './rxfid.fixture.js';
import { eventsOf, PLAIN, served, SGTIN, until } from './scan.fixture.js';

const scene = { noiseDb: 2, tags: [{ epc: SGTIN }, { epc: PLAIN, antenna: 2 }] };

itWithSignals.each([
  ['--read tid', 'read'],
  ['--dedupe 150ms', 'read'],
  ['--presence --depart-after 300ms', 'departed'],
  ['--dedupe 150ms --presence --depart-after 300ms --gs1', 'departed'],
  ['--read user --format csv', SGTIN],
  ['--format epcis --depart-after 300ms', 'departing'],
])('a replay gives exactly the live output with %s', async (flagText, expected) => {
  const flags = ['--antennas', '1,2', ...flagText.split(' ')];
  const file = join(scratchFolder(), 'capture');
  const { simulator, port } = await served({ scene });
  const { child, output, done } = startRxfid(['scan', port, '--record', file, ...flags]);
  const readsMore = (count, from = simulator.readsSent) =>
    until(() => expect(simulator.readsSent).toBeGreaterThan(from + count));
  await readsMore(10);
  simulator.faults.inject('TAG=3000E2\r\n');
  await readsMore(5);
  simulator.faults.hangUp();
  await until(() => expect(output.stderr).toContain('Reconnected'));
  simulator.removeTag(simulator.tag(PLAIN));
  await readsMore(10);
  await until(() => expect(output.stdout).toContain(expected));
  child.kill('SIGTERM');
  const live = await done;

  const replays = await Promise.all([
    rxfid(['decode', file, ...flags]),
    rxfid(['decode', '-', ...flags], { input: readFileSync(file) }),
    rxfid(['scan', `replay:${file}`, '--speed', '3', ...flags]),
  ]);
  for (const { code, stdout } of replays) expect({ code, stdout }).toEqual({ code: 0, stdout: live.stdout });
});

async function recorded() {
  const file = join(scratchFolder(), 'capture');
  const { port } = await served();
  return { file, port, live: await rxfid(['scan', port, '--rounds', '5', '--record', file]) };
}

it('plays a capture that a crash cut off, up to its last whole record', async () => {
  const { file, live } = await recorded();
  const text = readFileSync(file, 'utf8');
  writeFileSync(file, text.slice(0, text.indexOf('"end"')));
  const { code, stdout, stderr } = await rxfid(['decode', file]);
  expect(code).toBe(0);
  expect(eventsOf(stdout, 'read')).toEqual(eventsOf(live.stdout, 'read'));
  expect(stderr).toMatch(/cut off in line \d+/);
});

it('says when the capture lacks what a flag needs', async () => {
  const { file } = await recorded();
  const { code, stderr } = await rxfid(['decode', file, '--read', 'tid']);
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining('did not read "tid"') });
});

it('overwrites a capture only when told to, and only once the reader has answered', async () => {
  const { file, port } = await recorded();
  const before = readFileSync(file, 'utf8');
  const again = (where, ...flags) => rxfid(['scan', where, '--rounds', '1', '--record', file, ...flags]);

  expect(await again(port)).toMatchObject({ code: 1, stderr: expect.stringContaining('--overwrite') });
  expect(await again('/no/such/port', '--overwrite')).toMatchObject({ code: 1 });
  expect(readFileSync(file, 'utf8')).toBe(before);
  expect(await again(port, '--overwrite')).toMatchObject({ code: 0 });
  expect(readFileSync(file, 'utf8')).not.toBe(before);
});

it('fails when the capture cannot be made', async () => {
  const { simulator, port } = await served();
  const { code, stderr } = await rxfid(['scan', port, '--record', join(scratchFolder(), 'no/folder')]);
  expect({ code, radioOn: simulator.radioOn }).toEqual({ code: 1, radioOn: false });
  expect(stderr).toContain('Cannot record to');
});

it.skipIf(!existsSync('/dev/full'))('fails on a full disk', async () => {
  const { code, stderr } = await rxfid(['scan', 'sim', '--record', '/dev/full', '--overwrite']);
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringMatching(/disk is full/) });
});
