import { createSimulator } from '@rxfid/simulator';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { EPC, eventually, served } from '../commands/served.fixture.js';
import { itWithSignals, rxfid, scratchFolder, startRxfid } from './rxfid.fixture.js';

it('reports quirks that a simulator takes, and saves the exchange without passwords', async () => {
  const quirks = {
    stopLine: 'equals',
    keyNames: 'unfamiliar',
    loopCountRadix: 'decimal',
    antennaSuffix: 'key',
  };
  const { sim, port } = await served({ quirks, before: ['KA5EC2E700'] });
  const [cwd, before] = [scratchFolder(), sim.settings];
  const { code, stdout, stderr } = await rxfid(['doctor', port, '--format', 'json'], { cwd });
  expect(code).toBe(0);
  expect(createSimulator({ quirks: JSON.parse(stdout).quirks }).quirks).toMatchObject(quirks);
  expect(sim.settings).toEqual(before);

  const [name] = readdirSync(cwd);
  expect(stderr).toContain(`The exchange is in ${name}`);
  const exchange = readFileSync(join(cwd, name), 'utf8');
  expect(exchange).toContain('ACCESSPASSWORD=********');
  expect(exchange).not.toContain('5EC2E700');
});

itWithSignals('warns, and on Ctrl-C puts the settings back', async () => {
  const { sim, port } = await served({ before: ['IT1', 'XW013100DEAD'] });
  const before = sim.settings;
  const { child, done } = startRxfid(['doctor', port], { cwd: scratchFolder() });
  await eventually(() => expect([sim.radioOn, sim.settings.target]).toEqual([true, 0]));
  child.kill('SIGINT');
  const { code, stdout, stderr } = await done;
  expect(code).toBe(0);
  expect(stdout).toMatch(
    /t6Fields +the doctor was stopped[^]*Switched off write descriptor 0[^]*target is B/,
  );
  expect(stderr).toContain('Stopped early. The settings are as they were.');

  before.writeDescriptors[0].active = false;
  expect([sim.settings, sim.radioOn, sim.tag(EPC).memory.user]).toEqual([before, false, '11112222']);
});

it('overwrites no file', async () => {
  const { sim, port } = await served();
  const path = join(scratchFolder(), 'report.ndjson');
  writeFileSync(path, 'precious');
  const { code, stderr } = await rxfid(['doctor', port, '--record', path]);
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining('already exists') });
  expect([readFileSync(path, 'utf8'), sim.commands]).toEqual(['precious', []]);
});

it('leaves no file when the port does not open', async () => {
  const cwd = scratchFolder();
  expect((await rxfid(['doctor', join(cwd, 'no-such-port')], { cwd })).code).toBe(1);
  expect(readdirSync(cwd)).toEqual([]);
});
