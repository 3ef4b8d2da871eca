import { lstatSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { itWithSignals, rxfid, scratchFolder, startRxfid } from './rxfid.fixture.js';
import { eventsOf, PLAIN, served, until } from './scan.fixture.js';

async function simulate(...args) {
  const run = startRxfid(['simulate', ...args]);
  run.child.stdin.end();
  await until(() => expect(run.output.stdout).toContain('\n'));
  return { ...run, address: run.output.stdout.trim() };
}

itWithSignals('serves a scene file over TCP until it is signalled', async () => {
  const scene = join(scratchFolder(), 'scene.json');
  writeFileSync(scene, `\ufeff${JSON.stringify({ version: 1, tags: [{ epc: PLAIN }] })}`, 'utf16le');
  const { address, child, done } = await simulate(
    '--tcp',
    '0',
    '--scene',
    scene,
    '--quirk',
    'stopLine=equals',
  );
  expect(address).toMatch(/^tcp:\/\/127\.0\.0\.1:\d+$/);

  const { stdout, stderr } = await rxfid(['scan', address, '--rounds', '2', '--trace']);
  expect(eventsOf(stdout, 'read').map(({ epc }) => epc)).toEqual([PLAIN, PLAIN]);
  expect(stderr).toContain('STOPINVENTORY=');
  child.kill('SIGTERM');
  expect(await done).toMatchObject({ code: 0, stderr: '' });
});

it.skipIf(process.platform === 'win32')(
  'serves a pseudo-terminal, and removes its link though the radio is on',
  async () => {
    const link = join(scratchFolder(), 'tr100');
    const { address, child, done } = await simulate('--pty', '--link', link, '--scene', 'dock-door');
    expect(address).toBe(link);

    const scan = startRxfid(['scan', link]);
    await until(() => expect(scan.output.stdout).toContain('"read"'));
    child.kill('SIGINT');
    expect(await done).toMatchObject({ code: 0 });
    expect(lstatSync(link, { throwIfNoEntry: false })).toBeUndefined();
  },
);

it('fails on a port that is in use', async () => {
  const { port } = await served();
  const result = await rxfid(['simulate', '--tcp', new URL(port).port]);
  expect(result).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('in use') });
});

it('fails on a bad scene, naming the file', async () => {
  const scene = join(scratchFolder(), 'scene.json');
  writeFileSync(scene, '{"version":1,"tags":[{"epc":"xyz"}]}');
  const result = await rxfid(['simulate', '--tcp', '0', '--scene', scene]);
  expect(result).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining(scene) });
});
