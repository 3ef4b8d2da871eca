import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { served } from '../commands/served.fixture.js';
import { rxfid, scratchFolder } from './rxfid.fixture.js';

const TUNED = ['IQ5', 'IS2', 'II10', 'RA12', 'P112', 'AG2', 'RPE', 'RM510102', 'M010011020BBAA'];

function fileWith(content) {
  const path = join(scratchFolder(), 'profile.json');
  writeFileSync(path, content);
  return path;
}

it('prints the settings in the terms of a profile, and changes none', async () => {
  const { sim, port } = await served({ before: [...TUNED, 'KA5EC2E700'] });
  const before = sim.settings;
  const { code, stdout, stderr } = await rxfid(['config', port]);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout).toMatch(/^ {2}gainDb +-6 /m);
  expect(stdout).toMatch(/airProtocol +12\.5 us, M2, 256 kHz/);
  expect(stdout).toMatch(/multiplexer +sequence 1,3, passes 3/);
  expect(stdout).toMatch(/BBAA \(16 bits\) at bit 32 of the epc bank/);
  expect(stdout).not.toContain('5EC2E700');
  expect(sim.settings).toEqual(before);
});

it('names the settings that a reader does not report', async () => {
  const { port } = await served({ quirks: { antennaQueries: 'missing' } });
  const { stdout, stderr } = await rxfid(['config', port, '--format', 'json']);
  expect(stderr).toMatch(/does not report.*: antenna, antennaCount, antennaReporting, multiplexer\./);
  expect(JSON.parse(stdout)).toMatchObject({ version: 1, q: 3 });
});

it('makes a second reader equal to the first, and keeps it so through BRS', async () => {
  const first = await served({ before: TUNED });
  const second = await served({ before: ['NMW', 'IQ1', 'END'], quirks: { loopCountRadix: 'decimal' } });
  const path = fileWith((await rxfid(['config', first.port, '--format', 'json'])).stdout);

  expect((await rxfid(['config', second.port, '--apply', path])).code).toBe(0);
  expect(second.sim.settings).toEqual(first.sim.settings);
  expect(second.sim.macro).toEqual(['IQ1']);

  const { code, stderr } = await rxfid(['config', second.port, '--apply', path, '--persist']);
  expect(code).toBe(0);
  expect(stderr).toMatch(/^Replacing the start-up macro.*\nStored 24 settings/);
  second.sim.run('BRS');
  expect(second.sim.settings).toEqual(first.sim.settings);
});

it('stores the current settings with --persist alone, and no password or descriptor', async () => {
  const { sim, port } = await served({ before: TUNED });
  const tuned = sim.settings;
  sim.run('KA5EC2E700', 'XW011102DEAD');
  expect((await rxfid(['config', port, '--persist'])).code).toBe(0);
  sim.run('BRS');
  expect(sim.settings).toEqual(tuned);
});

it('takes a file saved as UTF-16', async () => {
  const { sim, port } = await served();
  await rxfid(['config', port, '--apply', fileWith(Buffer.from('\uFEFF{"version":1,\r\n"q":6}', 'utf16le'))]);
  expect(sim.settings.q).toBe(6);
});

it.each([
  ['{"version":1,"q":5,"atenuation":12}', 1, /profile\.json: The profile has the unknown key "atenuation"/],
  ['{"version":2}', 1, /version 2, which needs a newer release/],
  [' '.repeat(2 ** 20 + 1), 1, /larger than the limit of 1 MiB/],
  ['{"version":1,"q":5,"attenuation":3}', 2, /add --allow attenuation/],
])('refuses bad file %# before it connects', async (content, exitCode, message) => {
  const { sim, port } = await served();
  const { code, stderr } = await rxfid(['config', port, '--apply', fileWith(content), '--persist']);
  expect({ code, stderr }).toEqual({ code: exitCode, stderr: expect.stringMatching(message) });
  expect(sim.commands).toEqual([]);
});

it('keeps the old macro when the reader refuses a value', async () => {
  const { sim, port } = await served({
    before: ['NMW', 'IQ1', 'END'],
    quirks: { lowAttenuation: 'refused' },
  });
  const path = fileWith('{"version":1,"attenuation":3}');
  const { code, stderr } = await rxfid([
    'config',
    port,
    '--apply',
    path,
    '--persist',
    '--allow',
    'attenuation',
  ]);
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining('RA3 failed') });
  expect(sim.macro).toEqual(['IQ1']);
});
