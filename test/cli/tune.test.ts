import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { itWithSignals, rxfid, scratchFolder, startRxfid } from './rxfid.fixture.js';
import { served, until } from './scan.fixture.js';

const QUICK = ['--step-time', '300ms', '--air-protocol', 'fast'];

it('recommends the least power, saves it as a profile that config applies, and puts the reader back', async () => {
  const { simulator, port } = await served();
  const [path, before] = [join(scratchFolder(), 'desk.json'), simulator.settings];
  const { code, stdout } = await rxfid([
    'tune',
    port,
    ...QUICK,
    '--attenuation',
    '8 18-19',
    '--prefix',
    '30',
    '--save',
    path,
  ]);
  expect(code).toBe(0);
  expect(stdout).toMatch(/^ +8 +1 +1 +\d+\/s\n +18 +1 +0 +\d+\/s\n +19 +1 +0 +\d+\/s \*$/m);
  expect(stdout).toContain('Recommended (*): attenuation 19, air protocol fast');
  expect(simulator.settings).toEqual(before);

  expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual({
    version: 1,
    attenuation: 19,
    airProtocol: 'fast',
  });
  expect((await rxfid(['config', port, '--apply', path])).code).toBe(0);
  expect(simulator.settings.attenuation).toBe(19);
});

it('fails when no step keeps the strays out', async () => {
  const { port } = await served();
  const { code, stdout } = await rxfid([
    'tune',
    port,
    ...QUICK,
    '--attenuation',
    '9,19',
    '--prefix',
    'E2',
    '--format',
    'JSON',
  ]);
  expect({ code, ...JSON.parse(stdout) }).toMatchObject({
    code: 1,
    best: { settings: { attenuation: 9 }, strays: 1 },
  });
});

itWithSignals('puts the reader back on Ctrl-C', async () => {
  const { simulator, port } = await served();
  const before = simulator.settings;
  const { child, done } = startRxfid(['tune', port, ...QUICK]);
  await until(() => expect(simulator.settings.attenuation).toBeGreaterThan(9));
  child.kill('SIGINT');
  expect(await done).toMatchObject({ code: 0, stdout: expect.stringContaining('Stopped early') });
  expect([simulator.settings, simulator.radioOn]).toEqual([before, false]);
});
